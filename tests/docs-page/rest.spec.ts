import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projects } from '../rest/projects.js';
import { expectAccessible } from '../support/pages.js';
import { expect, test } from '../support/playwright.js';
import { run } from '../support/processes.js';
import { findProgram } from '../support/programs.js';
import { openForm } from './try-it.js';

const ROUTES = [
  ['search', 'GET /v1/projects', { limit: '5', tag: '["a", "b&c"]' }, '200'],
  ['edit', 'PATCH /v1/projects/:id', { id: '7', name: "it's" }, '200'],
  ['remove', 'DELETE /v1/projects/:id', { id: '7' }, '204'],
  ['attach', 'POST /v1/projects/:id/files', { id: '7' }, '200'],
];

for (const [name, route, typed, status] of ROUTES) {
  test(`shows and tries the REST route of ${name}, also as curl`, async ({ serve, visit, scratchFolder }) => {
    test.skip(!findProgram('curl'), 'curl is not installed');
    const { calls, services } = projects();
    const page = await visit(`${(await serve({ services, docs: true })).baseUrl}/docs`);
    const entry = page.locator(`[id="Projects.${name}"]`);
    await expect(entry.locator('dt', { hasText: route })).toBeVisible();
    const { field, choose, copied } = await openForm(page, `Projects.${name}`);
    for (const [label, text] of Object.entries(typed)) {
      if (text.startsWith('[')) await choose(label, 'JSON');
      await field(label).first().fill(text);
    }
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'a.txt'), 'abc');
    if (name === 'attach') await field('file').setInputFiles(join(cwd, 'a.txt'));
    const [request] = await Promise.all([
      page.waitForRequest(/v1/),
      entry.getByRole('button', { name: 'Send' }).click(),
    ]);
    await expect(entry.locator('.status')).toContainText(status);
    expect(request.method()).toBe(route.split(' ')[0]);
    await run('sh', ['-c', await copied('curl')], { cwd });
    await entry.getByLabel('Route').selectOption({ index: 1 });
    await entry.getByRole('button', { name: 'Send' }).click();
    await expect(entry.locator('.status')).toContainText(status);
    const plain = calls.map((call) =>
      JSON.stringify(call.map((arg) => (arg.name === "it's" ? arg.name : arg))),
    );
    expect(plain).toEqual(Array(3).fill(plain[0]));
    await expectAccessible(page);
  });
}
