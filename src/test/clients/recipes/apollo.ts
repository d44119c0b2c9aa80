import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { relayStylePagination } from '@apollo/client/utilities';
import { OperationTypeNode } from 'graphql';
import { createClient } from 'graphql-ws';

export function apolloOptions(uri: string, headers: Record<string, string> = {}): ApolloClient.Options {
  return {
    link: ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(createClient({ url: uri.replace(/^http/, 'ws'), connectionParams: headers })),
      new HttpLink({ uri, headers }),
    ),
    cache: new InMemoryCache({
      typePolicies: { Query: { fields: { vehicles: relayStylePagination(['filter', 'orderBy', 'offset']) } } },
    }),
  };
}
