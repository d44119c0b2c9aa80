import { expect, test } from '@playwright/test';
import { serverAudits } from 'graphql-http';
import { demo } from '../support/servers';

test("graphql-http's audit passes every MUST and SHOULD", async () => {
  const audits = serverAudits({ url: `${demo.url}/graphql` }).filter(({ name }) => !name.startsWith('MAY'));
  const failures: string[] = [];
  for (const audit of audits) {
    const result = await audit.fn();
    if (result.status !== 'ok') {
      failures.push(`${result.name}: ${result.reason}`);
    }
  }

  expect(audits.length).toBeGreaterThan(30);
  expect(failures).toEqual([]);
});
