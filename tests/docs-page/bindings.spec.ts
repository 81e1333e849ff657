import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from '../support/pages.js';
import { test as base, expect } from '../support/playwright.js';
import { run } from '../support/processes.js';
import { findProgram } from '../support/programs.js';
import { comparable, partner, partnerApi } from './partner-api.js';
import { openForm } from './try-it.js';

const test = base.extend({
  /** `tryIt(name, options)` opens the form of one function. */
  tryIt: ({ serve, visit, scratchFolder }, use) =>
    use(async (name, { elsewhere, routes, ...options } = {}) => {
      test.skip(!findProgram('curl'), 'curl is not installed');
      const { calls, services } = partner(elsewhere);
      const { baseUrl } = await serve({ services, routes, docs: true });
      const page = await visit(`${baseUrl}/docs`, options);
      const form = await openForm(page, `Partner.${name}`);
      const cwd = scratchFolder();
      // The form takes no file from an example.
      const { file } = partnerApi.functions[name].examples?.[0].args[0] ?? {};
      if (file) {
        writeFileSync(join(cwd, file.name), await file.text());
        await form.field('file').setInputFiles(join(cwd, file.name));
      }
      async function curl() {
        const command = await form.copied('curl');
        return { command, ...(await run('sh', ['-c', command], { cwd })) };
      }
      return { ...form, calls, cwd, curl };
    }),
});

const exampleOf = (name) => comparable(partnerApi.functions[name].examples[0].args[0]);

const CASES = [
  { name: 'putSheet', shown: /201 Created.*ETag: "v2".*\[\]/, printed: /201 Created.*etag: "v2".*\[\]$/is },
  { name: 'report', shown: /200 OK.*text\/csv.*1,<b>a<\/b>/s, printed: /^id,text\n1,<b>a<\/b>\n$/ },
  { name: 'blob', shown: /200 OK.*Save blob \(3 bytes\)/, saved: [0, 255, 1] },
  { name: 'hook', shown: /204/ },
  { name: 'putFile', shown: /204/ },
  { name: 'attach', shown: /204/, command: /'note=@one/ },
  { name: 'charge', route: 1, shown: /200 OK.*ch_1/s, printed: /ch_1/, command: /x-www-form-urlencoded/ },
  { name: 'star', shown: /204/, command: /^curl -X POST '\S+'$/ },
  { name: 'dropRows', shown: /204/, command: /why=old.*'\{"ids":\[1,2\]\}'/s },
];

for (const { name, route, shown, printed = /^$/, command = /curl/, saved } of CASES) {
  test(`sends ${name} as its bindings say, and so does the copied curl`, async ({ tryIt }) => {
    const { entry, answer, calls, cwd, press, curl } = await tryIt(name);
    if (route) await entry.getByLabel('Route').selectOption({ index: route });
    await press('Send');
    await expect(answer).toContainText(shown);
    const copied = await curl();
    expect(copied.command).toMatch(command);
    expect(copied.stdout).toMatch(printed);
    expect(calls).toEqual([await exampleOf(name), await exampleOf(name)]);
    if (saved) expect([...readFileSync(join(cwd, name))]).toEqual(saved);
  });
}

test('sends a chosen file as the whole body', async ({ tryIt }) => {
  const { entry, answer, calls, cwd, press, curl } = await tryIt('putFile');
  writeFileSync(join(cwd, "it's.csv"), 'a\r\nb\n');
  await entry.getByLabel(/^file/).setInputFiles(join(cwd, "it's.csv"));
  await press('Send');
  await expect(answer).toContainText('204');
  await curl();
  expect(calls.map(({ file }) => file)).toEqual(Array(2).fill(['text/csv', 'a\r\nb\n']));
});

test('shows a redirect as one, and does not follow it', async ({ tryIt, host }) => {
  const followed = [];
  const other = await host((app) => app.get('/zip', async ({ url }) => followed.push(url)));
  const { page, answer, press, curl } = await tryIt('archive', { elsewhere: `${other.baseUrl}/zip` });
  // Playwright reports a redirect's target as a request even if none is sent, so the other host is the witness.
  page.removeAllListeners('request');
  await press('Send');
  await expect(answer).toContainText(/Redirect.*not followed/);
  const { stdout } = await curl();
  expect(stdout).toMatch(/^HTTP\/1.1 302/);
  expect(stdout).toContain(`${other.baseUrl}/zip`);
  expect(followed).toEqual([]);
});

test("shows the API's own error body, and its message at the field", async ({ tryIt }) => {
  const { entry, answer, press } = await tryIt('charge', { allowed: /422/ });
  await entry.getByLabel(/^text/).fill('');
  await press('Send');
  await expect(answer).toContainText(/422.*"errors"/s);
  await expect(entry.getByLabel(/^text/)).toHaveAccessibleDescription(/^Too small/);
});

for (const [name, field, text, message] of [
  ['blob', /^path/, '../report', /cannot have/],
  ['putSheet', /^version/, 'a\nX-Other: b', /one line/],
  ['putSheet', /^labels/, '["a,b"]', /comma/],
  ['hook', /^payload/, '{}', /base64/],
]) {
  test(`sends nothing for a value of ${name} (${field.source.slice(1)}) that its place cannot hold`, async ({
    tryIt,
  }) => {
    const { entry, answer, calls, press, choose } = await tryIt(name);
    if (text.startsWith('[')) await choose(field.source.slice(1), 'JSON');
    await entry.getByLabel(field).fill(text);
    for (const button of ['Send', 'Copy as curl']) {
      await press(button);
      await expect(entry.getByLabel(field)).toHaveAccessibleDescription(message);
      await expect(answer).toBeEmpty();
    }
    expect(calls).toEqual([]);
  });
}

test('says where each input travels, and what comes back', async ({ tryIt }) => {
  const { entry } = await tryIt('putSheet');
  for (const text of [
    /Path\s*id/,
    /Query string\s*dryRun/,
    /version in If-Match/,
    /Body\s*rows\s*The whole body, as JSON/,
    /Status\s*200 or 201/,
    /Header ETag\s*string/,
    /Row\[\]\s*As application\/json/,
    /Failure\s*The status for wrong input is 422/,
  ])
    await expect(entry).toContainText(text);
});

test('with only the REST routes, has nothing of the ordinary route or the typed client', async ({
  tryIt,
}) => {
  const viewport = { width: 390, height: 800 };
  const { page, entry, answer, press } = await tryIt('putSheet', { routes: 'rest', viewport });
  await expect(entry.locator('.route')).toHaveText('PUT /v1/sheets/:id');
  await expect(page.locator('#types h3')).toHaveText(['Failure', 'Row']);
  await expect(entry.getByLabel('Route')).toBeHidden();
  await press('Send');
  await expect(answer).toContainText('201');
  expect(await page.content()).not.toMatch(/\/api\/|audit|Promise|client call|contract\.js/i);
  await expectAccessible(page);
});
