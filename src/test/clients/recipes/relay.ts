import { Environment, type GraphQLResponse, Network } from 'relay-runtime';

export function relayEnvironment(uri: string): Environment {
  return new Environment({
    getDataID: ({ id }, typeName) => (typeof id === 'string' ? `${typeName}:${id}` : undefined),
    network: Network.create(async ({ text }, variables) => {
      const response = await fetch(uri, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ query: text, variables }),
      });
      return (await response.json()) as GraphQLResponse;
    }),
  });
}
