import { implement } from '@farcall/server';
import { defineApi, query } from '@farcall/shared';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { expectAccessible, noBrowser, see, visit } from '../support/browser.js';
import { run } from '../support/processes.js';
import { get, serve } from '../support/serve.js';
import { projects } from './projects.js';

describe.skipIf(noBrowser)('the docs page', () => {
  test.each([
    ['search', 'GET /v1/projects', { limit: '5', tag: '["a", "b&c"]' }, '200'],
    ['edit', 'PATCH /v1/projects/:id', { id: '7', 'changes.name': "it's" }, '200'],
    ['remove', 'DELETE /v1/projects/:id', { id: '7' }, '204'],
    ['attach', 'POST /v1/projects/:id/files', { id: '7' }, '200'],
  ])('shows and tries the REST route of %s, also as curl', async (name, route, typed, status) => {
    const { calls, services } = projects();
    const page = await visit(`${(await serve({ services, docs: true })).baseUrl}/docs`);
    const entry = page.locator(`[id="Projects.${name}"]`);
    await see(entry.locator('dt', { hasText: route })).toBeVisible();
    await entry.getByText('Try it').click();
    for (const [label, text] of Object.entries(typed))
      await entry.getByLabel(new RegExp(`^${label} `)).fill(text);
    const [request] = await Promise.all([
      page.waitForRequest(/v1/),
      entry.getByRole('button', { name: 'Send' }).click(),
    ]);
    await see(entry.locator('.status')).toContainText(status);
    expect(request.method()).toBe(route.split(' ')[0]);
    await entry.getByRole('button', { name: 'Copy as curl' }).click();
    await run('sh', ['-c', await entry.locator('.answer pre').textContent()]);
    await entry.getByLabel('Route').selectOption({ index: 1 });
    await entry.getByRole('button', { name: 'Send' }).click();
    await see(entry.locator('.status')).toContainText(status);
    const plain = calls.map((call) =>
      JSON.stringify(call.map((arg) => (arg.name === "it's" ? arg.name : arg))),
    );
    expect(plain).toEqual(Array(3).fill(plain[0]));
    await expectAccessible(page);
  });
});

test("a pattern is shown by its schema's own message, where it has one", async () => {
  const api = defineApi('A', {
    f: query({ args: [z.string().regex(/^\S+$/, 'Use <one> word').regex(/a/)] }),
  });
  const { baseUrl } = await serve({ services: [implement(api).handlers({ f() {} })], docs: true });
  const rules = [...(await get(`${baseUrl}/docs`)).text.matchAll(/class="rule">([^<]*)/g)].map(
    ([, text]) => text,
  );
  expect(rules).toEqual([expect.stringMatching(/^Use &\S+;one&\S+; word$/), 'matches /a/']);
});
