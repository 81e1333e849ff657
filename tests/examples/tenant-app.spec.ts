// The page of examples/auth, as Vite builds it, on a real PostgreSQL.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { build, preview } from 'vite';
import { createTables } from '../../examples/auth/database.js';
import { addDemoData, checkDemoPassword } from '../../examples/auth/demo-data.js';
import { createApp } from '../../examples/auth/server.js';
import { postgresProgram, startPostgres } from '../support/databases.js';
import { expectAccessible, LOOKS } from '../support/pages.js';
import { test as base, expect } from '../support/playwright.js';
import { gate, settled } from '../support/waiting.js';

const PAGE = { root: fileURLToPath(new URL('../../examples/auth/page', import.meta.url)), logLevel: 'error' };
const REFUSED = /Failed to load resource|not a member|Sign in first/;

const test = base.extend({
  shared: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const outDir = mkdtempSync(join(tmpdir(), 'farcall-page-'));
      const [postgres] = await Promise.all([
        startPostgres(),
        build({ ...PAGE, build: { outDir, emptyOutDir: true } }),
      ]);
      const pool = new pg.Pool({ connectionString: postgres.url });
      const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
      await createTables(db);
      await use({ outDir, db, pool });
      await db.destroy();
      await postgres.close();
      rmSync(outDir, { recursive: true });
    },
    { scope: 'worker' },
  ],

  /** A server of its own with the demo data. `open(user, path)` gives a page that has loaded and is live. */
  async app({ shared: { outDir, db, pool }, visit, cleanUp }, use) {
    await sql`truncate users, workspaces, audit cascade`.execute(db);
    await addDemoData(db);
    const server = createApp({ db, pool, secret: 'for this test', checkPassword: checkDemoPassword });
    const proxy = { '/api/': await server.listen({ host: '127.0.0.1', port: 0 }) };
    cleanUp(() => server.close());
    const site = await preview({
      ...PAGE,
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0, proxy },
    });
    cleanUp(() => site.close());
    const [url] = site.resolvedUrls.local;
    const rows = await db.selectFrom('projects').selectAll().execute();

    async function open(name, path, options) {
      async function before(page) {
        page.calls = [];
        page.on('request', (request) => page.calls.push(...(request.url().match(/(?<=\/api\/)[^?]+/) ?? [])));
        await page.context().addCookies([{ name: 'session', value: server.jwt.sign({ name }), url }]);
      }
      const page = await visit(`${url}#/${path}`, { before, ...options });
      await expect(page.getByRole('status')).toHaveText('Live');
      await expect(heading(page)).toBeVisible();
      return page;
    }
    const pathOf = Object.fromEntries(rows.map((row) => [row.name, `${row.workspace}/${row.id}`]));
    await use({ url, open, pathOf });
  },
});

test.skip(!postgresProgram, 'PostgreSQL is not installed');
// One worker, so that the database and the build are made once.
test.describe.configure({ mode: 'default' });

const heading = (page) => page.getByRole('heading', { level: 1 });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const projects = (page) => page.getByRole('list', { name: 'Projects' }).getByRole('link');
const members = (page) => page.getByRole('list', { name: 'Members' }).getByRole('listitem');
const workspaces = (page) => page.getByRole('navigation').getByRole('link');
const picker = (page, project) => page.getByRole('group', { name: `Status of ${project}` });
const statusOf = (page, project) => picker(page, project).getByRole('button', { pressed: true });
const pick = (page, project, status) => button(picker(page, project), status).click();

async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function signIn(page, name, password = 'demo') {
  await page.getByLabel('Name', { exact: true }).fill(name);
  await enter(page, 'Password', password);
}

/** Once all are quiet, the calls that each page has made since this was last asked. */
async function newCalls(...pages) {
  await settled(() => pages.flatMap((page) => page.calls).length);
  return pages.map((page) => page.calls.splice(0).sort());
}

/** Keeps a page's calls of one function from the server, until the function that it gives is called. */
async function hold(page, name) {
  const held = gate();
  await page.route(`**/api/${name}*`, (route) => held.then(() => route.continue()));
  return held.open;
}

/** Records each text that the selector's elements have from now on, however briefly. */
async function record(page, selector) {
  const texts = await page.evaluateHandle((selector) => {
    const read = () => [...document.querySelectorAll(selector)].map((each) => each.textContent).join();
    const seen = [read()];
    const observer = new MutationObserver(() => seen.at(-1) === read() || seen.push(read()));
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    return seen;
  }, selector);
  return () => texts.jsonValue();
}

test('a page load fetches each query once', async ({ app }) => {
  const list = await app.open('editor', 'design');
  const details = await app.open('editor', app.pathOf.Search);
  expect(await newCalls(list, details)).toEqual([
    [
      'Account/me',
      'Account/workspaces',
      'Projects/list',
      'Workspaces/changes',
      'Workspaces/members',
      'Workspaces/usage',
    ],
    ['Account/me', 'Account/workspaces', 'Projects/get', 'Workspaces/changes'],
  ]);
});

test('an edit fetches nothing on five pages of other projects, and each affected query once', async ({
  app,
}) => {
  const elsewhere = ['Brand guide', 'Brand guide', 'Dark mode', 'Dark mode', 'Dark mode'];
  const others = await Promise.all(elsewhere.map((name) => app.open('owner', app.pathOf[name])));
  const details = await app.open('editor', app.pathOf.Onboarding);
  const list = await app.open('owner', 'design');
  const nothing = others.map(() => []);
  await newCalls(details, list, ...others);

  await pick(details, 'Onboarding', 'active');
  await expect(statusOf(list, 'Onboarding')).toHaveText('active');
  expect(await newCalls(details, list, ...others)).toEqual([
    ['Projects/get', 'Projects/setStatus'],
    ['Projects/list'],
    ...nothing,
  ]);

  await enter(list, 'New project', 'Icons');
  await expect(list.getByText('4 of 5')).toBeVisible();
  expect(await newCalls(details, list, ...others)).toEqual([
    [],
    ['Projects/create', 'Projects/list', 'Workspaces/usage'],
    ...nothing,
  ]);

  // The five were listening all along.
  await pick(list, 'Brand guide', 'active');
  await pick(list, 'Dark mode', 'done');
  for (const page of others.slice(0, 2)) await expect(statusOf(page, 'Brand guide')).toHaveText('active');
  for (const page of others.slice(2)) await expect(statusOf(page, 'Dark mode')).toHaveText('done');
});

test('a user in two workspaces switches, and hears only the one on screen', async ({ app }) => {
  const page = await app.open('editor', 'design');
  const design = await app.open('owner', 'design');
  const platform = await app.open('guest', 'platform');
  const closed = page.waitForEvent('requestfailed', (request) =>
    /changes.*design/.test(request.url() + request.postData()),
  );
  await link(page, 'Platform').click();
  await closed;
  await expect(projects(page)).toHaveText(['Billing', 'Search']);
  await expect(page.getByRole('status')).toHaveText('Live');
  await newCalls(page);

  await enter(design, 'New project', 'Icons');
  await expect(link(design, 'Icons')).toBeVisible();
  expect(await newCalls(page)).toEqual([[]]);
  await pick(platform, 'Search', 'done');
  await expect(statusOf(page, 'Search')).toHaveText('done');
  expect(await newCalls(page)).toEqual([['Projects/list']]);

  await link(page, 'Design').click();
  await expect(projects(page)).toHaveText(['Brand guide', 'Dark mode', 'Icons', 'Onboarding']);
});

test('an edit shows at once, and never goes back while a colleague edits', async ({ app }) => {
  const page = await app.open('editor', 'design');
  const colleague = await app.open('owner', app.pathOf.Onboarding);
  const shown = await record(page, 'li:last-child [aria-pressed=true]');
  const release = await hold(page, 'Projects/setStatus');
  await pick(page, 'Onboarding', 'active');
  await expect(statusOf(page, 'Onboarding')).toHaveText('active');

  // This brings the page a list in which the status is still the old one.
  await enter(colleague, 'New name', 'Welcome tour');
  await expect(statusOf(page, 'Welcome tour')).toHaveText('active');
  await expect(statusOf(colleague, 'Welcome tour')).toHaveText('planned');
  await pick(page, 'Welcome tour', 'done');
  await expect(statusOf(page, 'Welcome tour')).toHaveText('done');

  release();
  await expect(statusOf(colleague, 'Welcome tour')).toHaveText('done');
  await newCalls(page);
  expect(await shown()).toEqual(['planned', 'active', 'done']);
  await pick(colleague, 'Welcome tour', 'planned');
  await expect(statusOf(page, 'Welcome tour')).toHaveText('planned');
});

test('a refused edit goes and says why, and the edit beside it stays', async ({ app }) => {
  const page = await app.open('editor', app.pathOf.Onboarding, { allowed: REFUSED });
  const names = await record(page, 'h1');
  const statuses = await record(page, '[aria-pressed=true]');
  const release = await hold(page, 'Projects/rename');
  await enter(page, 'New name', 'Dark mode');
  await pick(page, 'Dark mode', 'done');
  release();
  await expect(page.getByRole('alert')).toHaveText('Another project has that name.');
  await expect(page.getByLabel('New name')).toHaveValue('Dark mode');
  await newCalls(page);
  expect(await names()).toEqual(['Onboarding', 'Dark mode', 'Onboarding']);
  expect(await statuses()).toEqual(['planned', 'done']);
});

test("a removed member's screens empty, and their workspaces update wherever they are", async ({ app }) => {
  const admin = await app.open('owner', 'design');
  const list = await app.open('editor', 'design', { allowed: REFUSED });
  const details = await app.open('editor', app.pathOf.Onboarding, { allowed: REFUSED });
  const elsewhere = await app.open('editor', 'platform');
  await expect(workspaces(elsewhere)).toHaveText(['Design', 'Platform']);
  await button(admin, 'Remove editor').click();
  await expect(members(admin)).toHaveText(['owner admin']);

  for (const page of [list, details, elsewhere]) await expect(workspaces(page)).toHaveText(['Platform']);
  for (const page of [list, details])
    await expect(page.getByRole('main')).toHaveText('Not liveYou are not a member of this workspace.');
  await link(list, 'Platform').click();
  await pick(elsewhere, 'Search', 'done');
  await expect(statusOf(list, 'Search')).toHaveText('done');
});

test('a deleted project leaves the screen of a colleague who has it open', async ({ app }) => {
  const admin = await app.open('owner', app.pathOf.Search, { allowed: REFUSED });
  const colleague = await app.open('guest', app.pathOf.Search, { allowed: REFUSED });
  admin.on('dialog', (dialog) => dialog.accept());
  await button(admin, 'Delete project').click();
  await expect(projects(admin)).toHaveText(['Billing']);
  await expect(colleague.getByRole('alert')).toHaveText('There is no such project.');
});

test('after a sign-out, the next user sees nothing of the first, in any tab', async ({ app, visit }) => {
  const page = await visit(app.url, { allowed: REFUSED });
  await signIn(page, 'editor', 'wrong');
  await expect(page.getByRole('alert')).toHaveText('The name or the password is wrong.');
  await signIn(page, 'editor');
  await expect(link(page, 'Onboarding')).toBeVisible();
  const tab = await page.context().newPage();
  await tab.goto(`${app.url}#/${app.pathOf.Onboarding}`);
  await expect(heading(tab)).toHaveText('Onboarding');

  await button(page, 'Sign out').click();
  for (const each of [page, tab]) await expect(heading(each)).toHaveText('Sign in to Projects');
  const records = [await record(page, 'body'), await record(tab, 'body')];
  await signIn(page, 'guest');
  await expect(projects(page)).toHaveText(['Billing', 'Search']);
  await expect(page.getByRole('status')).toHaveText('Live');
  await page.goto(`${app.url}#/design`);
  for (const each of [page, tab]) {
    await expect(each.getByRole('alert')).toHaveText('You are not a member of this workspace.');
    await expect(workspaces(each)).toHaveText(['Platform']);
  }
  for (const shown of records) expect((await shown()).join()).not.toMatch(/Design|Onboarding|Dark mode/);
});

test('the list and the details are accessible, wide and light, and narrow and dark', async ({ app }) => {
  for (const look of [LOOKS[0], LOOKS.at(-1)]) {
    const page = await app.open('owner', 'design', look);
    await expectAccessible(page);
    await link(page, 'Dark mode').click();
    await expect(heading(page)).toHaveText('Dark mode');
    await expectAccessible(page);
  }
});

test("an edit that waits when its user signs out is not sent as the next user's", async ({ app }) => {
  const page = await app.open('editor', 'design', { allowed: REFUSED });
  const release = await hold(page, 'Projects/setStatus');
  await pick(page, 'Brand guide', 'active');
  await pick(page, 'Dark mode', 'done');
  await button(page, 'Sign out').click();
  await signIn(page, 'owner');
  await expect(button(page, 'Sign out')).toBeVisible();
  await newCalls(page);
  release();
  expect((await newCalls(page)).flat()).not.toContain('Projects/setStatus');
});
