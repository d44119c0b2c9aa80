import { expect, test } from '@playwright/test';
import relay, { type Environment } from 'relay-runtime';
import equalIds, { type queriesEqualIdsQuery } from '../generated/relay/queriesEqualIdsQuery.graphql';
import pages, { type queriesPagesQuery } from '../generated/relay/queriesPagesQuery.graphql';
import { relayEnvironment } from '../recipes/relay';
import { shop } from '../support/servers';

let environment: Environment;

test.beforeEach(() => {
  environment = relayEnvironment(`${shop.url}/graphql`);
});

test('a @connection grows by a page', async () => {
  const page = async (after?: string | null) =>
    (await relay.fetchQuery<queriesPagesQuery>(environment, pages, { after }).toPromise())?.garments;

  const first = await page();
  const both = await page(first?.pageInfo.endCursor);

  expect(first?.edges.map(({ node }) => node.name)).toEqual(['Linen shirt', 'Wool coat']);
  expect(both?.edges.map(({ node }) => node.name)).toEqual(['Linen shirt', 'Wool coat', 'Silk scarf']);
  expect(both?.pageInfo.hasNextPage).toBe(false);
});

test('getDataID keeps equal ids in two catalogs apart', async () => {
  expect(await relay.fetchQuery<queriesEqualIdsQuery>(environment, equalIds, {}).toPromise()).toEqual({
    garment: { id: '1', name: 'Linen shirt' },
    parcel: { id: '1', name: 'Late on Monday' },
  });
});
