import type { ApolloClient } from '@apollo/client';
import { graphql } from '../generated/graphql';
import type { VehicleFilter } from '../generated/graphql/graphql';

const COUNT = graphql(`
  subscription Count($filter: VehicleFilter) {
    vehicles(filter: $filter, first: 0) {
      totalCount
    }
  }
`);

export function watchCount(client: ApolloClient, filter: VehicleFilter, show: (count?: number) => void) {
  return client.subscribe({ query: COUNT, variables: { filter } }).subscribe(({ data }) => {
    show(data?.vehicles.totalCount);
  });
}
