import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SearchQuery } from '../generated/graphql/graphql';
import { HERE, run } from '../support/tools';

type Vehicle = SearchQuery['vehicles']['edges'][number]['node'];
type Same<A, B> = [A, 0 extends 1 & A ? 'any' : 'typed'] extends [B, 'typed']
  ? [B] extends [A]
    ? true
    : false
  : false;

/** Compiles only if the generator took the scalars' types from the recipe. */
export const scalarsAreTyped: [Same<Vehicle['price'], number | null>, Same<Vehicle['listed'], string | null>] = [
  true,
  true,
];

test("the generated code and the recipes compile under strict TypeScript, Angular's templates too", () => {
  expect(() => {
    run('ngc --project tsconfig.json');
  }).not.toThrow();
});

test('docs/clients.md shows each recipe as it is', () => {
  const docs = readFileSync(join(HERE, '../../../docs/clients.md'), 'utf8');
  const shown = Array.from(docs.matchAll(/^```tsx?\n(.*?)^```$/gms), ([, code]) => code);
  const recipes = readdirSync(join(HERE, 'recipes')).map((name) => readFileSync(join(HERE, 'recipes', name), 'utf8'));

  expect(shown.toSorted()).toEqual(recipes.toSorted());
});
