import { graphql } from 'relay-runtime';

// Only the Relay compiler reads this file. The tests import what it writes to generated/relay.

export const pages = graphql`
  query queriesPagesQuery($after: String) {
    garments(first: 2, after: $after) @connection(key: "queries_garments") {
      edges {
        node {
          name
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`;

export const equalIds = graphql`
  query queriesEqualIdsQuery {
    garment(id: "1") {
      id
      name
    }
    parcel(id: "1") {
      id
      name
    }
  }
`;
