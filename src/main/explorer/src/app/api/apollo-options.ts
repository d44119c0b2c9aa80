import { effect, inject } from '@angular/core';
import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { SetContextLink } from '@apollo/client/link/context';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { OperationTypeNode } from 'graphql';
import { createClient } from 'graphql-ws';
import { Access } from './access';

/** Queries and mutations go by HTTP, subscriptions by WebSocket, and both carry the reader's token. */
export function apolloOptions(): ApolloClient.Options {
  const access = inject(Access);
  const endpoint = new URL('graphql', document.baseURI).href;

  const socket = createClient({ url: endpoint.replace(/^http/, 'ws'), connectionParams: () => access.headers() });
  effect(() => {
    // A socket shows its token only when it opens.
    access.headers();
    socket.terminate();
  });

  const authorize = new SetContextLink(({ headers }) => ({
    headers: (headers as object | undefined) ?? access.headers(),
  }));
  return {
    link: ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(socket),
      authorize.concat(new HttpLink({ uri: endpoint })),
    ),
    cache: new InMemoryCache(),
    queryDeduplication: false,
  };
}
