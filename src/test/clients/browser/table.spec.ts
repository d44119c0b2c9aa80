import { expect } from '@playwright/test';
import { findVehicles, shop } from '../support/servers';
import { readersToken } from '../support/vitrine';
import { skipWithoutChromium, test } from './explorer';

skipWithoutChromium();

test("a column's pattern filters the rows and the footer's total, and a bad one is explained", async ({
  explorer,
  page,
}) => {
  await explorer.open('?columns=model,price');
  await explorer.button('Filter Model').click();
  await explorer.dialog.getByRole('radio', { name: 'Pattern' }).click();
  await explorer.dialog.getByRole('textbox').fill('^(civic');
  await explorer.expectAccessible();
  await explorer.button('Apply').click();
  await expect(page.getByRole('alert')).toContainText(/pattern/i);

  await explorer.button('Filter Model').click();
  await explorer.dialog.getByRole('textbox').fill('^(civic|corolla)$');
  await explorer.dialog.getByRole('textbox').press('Enter');

  const { totalCount, nodes } = await findVehicles({ filter: { model: { in: ['Civic', 'Corolla'] } }, first: 1000 });
  const sum = nodes.reduce((total, { price }) => total + (price ?? 0), 0);
  await explorer.expectFound(totalCount);
  await expect(page.locator('tfoot')).toContainText(`Total ${sum.toLocaleString('en-US')}`);
});

test('the chosen columns are all that is selected, and GraphiQL opens on that query', async ({ explorer, page }) => {
  await explorer.open('?columns=model,price&make.in=Honda');
  await explorer.button('Columns').click();
  await explorer.dialog.getByRole('checkbox', { name: 'Price' }).uncheck();
  const sent = page.waitForRequest((request) => request.postData()?.includes('stockNumber') === true);
  await explorer.dialog.getByRole('checkbox', { name: 'Stock number' }).check();
  const { query } = (await sent).postDataJSON() as { query: string };
  expect(query).toMatch(/node \{\s+id\s+model\s+stockNumber\s+__typename\s+\}/);
  await page.keyboard.press('Escape');

  const opened = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Open in GraphiQL' }).click();
  const graphiql = await opened;
  await expect(graphiql.getByRole('region', { name: 'Query Editor' })).toContainText('stockNumber');
  await graphiql.getByRole('button', { name: /^Execute query/ }).click();
  const { totalCount } = await findVehicles({ filter: { make: { eq: 'Honda' } } });
  await expect(graphiql.getByRole('region', { name: 'Result Window' })).toContainText(`"totalCount": ${totalCount}`);
});

test("a variant's colour and size must be one variant's", async ({ explorer }) => {
  await explorer.open('?catalog=Garment', shop);
  await expect(explorer.rows.first()).toContainText('40.0 – 45.5');

  await explorer.facet('Variants › Color').getByRole('checkbox', { name: 'Red 2' }).check();
  await explorer.facet('Variants › Size').getByRole('checkbox', { name: 'M 1' }).check();

  await explorer.expectRows([{ id: '2' }]);
});

test("times and days are the reader's, a Long keeps its digits, and only web addresses are links", async ({
  explorer,
}) => {
  await explorer.open('?catalog=Parcel&columns=name,sent,grams,tracking', shop);
  await expect(explorer.rows.first()).toContainText(/Mar 4, 2024, 11:30\sPM\s*9,007,199,254,740,993/);
  await expect(explorer.rows.getByRole('link')).toHaveText(['https://example.org/3']);

  await explorer.facet('Sent').getByLabel('Sent to').fill('2024-03-04');

  await explorer.expectRows([{ id: '1' }]);
});

test("a private catalog shows only while a token is given, and a reader's token offers no writes", async ({
  explorer,
  page,
}) => {
  await explorer.open('?catalog=Secret', shop);
  await expect(page.getByText('No catalog to show')).toBeVisible();

  await explorer.unlock(readersToken());
  await expect(explorer.rows).toContainText(['Next season is green']);
  await expect(explorer.button('Add')).toHaveCount(0);
  await page.getByRole('switch', { name: 'Live' }).click();
  await shop.ask('mutation { updateSecret(id: "1", set: { name: "Next season is blue" }) { id } }');
  await expect(explorer.rows).toContainText(['Next season is blue']);

  await explorer.button('Lock').click();
  await expect(explorer.rows).toHaveCount(0);
  await explorer.button('Catalogs').click();
  await page.getByRole('menuitem', { name: 'Parcels' }).click();
  await explorer.expectFound(3);
});
