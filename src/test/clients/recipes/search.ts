import { graphql } from '../generated/graphql';
import type { VehicleFilter } from '../generated/graphql/graphql';

export const SEARCH = graphql(`
  query Search($filter: VehicleFilter, $after: String) {
    vehicles(filter: $filter, first: 20, after: $after) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      edges {
        cursor
        node {
          id
          model
          price
          listed
        }
        highlights {
          field
          segments {
            text
            matched
          }
        }
      }
      facets {
        make {
          buckets {
            value
            count
            selected
          }
        }
      }
    }
  }
`);

export function filterOf(query: string, makes: string[]): VehicleFilter {
  // An empty `in` matches nothing, so no ticks is null. Blank text is no condition.
  return { text: { query }, make: { in: makes.length > 0 ? makes : null } };
}

export function toggled(values: string[], value: string): string[] {
  return values.includes(value) ? values.filter((other) => other !== value) : [...values, value];
}
