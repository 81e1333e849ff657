// The demo on a line that fails: each change is stored once, and the page says nothing false.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { postgresProgram, redisProgram, startPostgres, startRedis } from '../support/databases.js';
import { faultyLine } from '../support/faulty-line.js';
import { expectAccessible } from '../support/pages.js';
import { expect } from '../support/playwright.js';
import { add, button, enter, field, pickFile, test, titles } from './todo-page.js';

const FAULTS = ['cut before', 'cut after', 'silent'];
const CUT = /Failed to load resource|no answer from/;
const SCAN = { name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from('text') };
const waiting = (page) => page.getByText(/\d changes? waiting/);
const messages = (page) => page.locator('.toast p');
const brief = ({ title, status, version, attachments }) =>
  `${title} ${status} v${version} files:${attachments.length}`;

/** In this order, on one app. A version that is one higher shows that the change ran once. */
const CHANGES = [
  {
    what: 'add “Pay rent”',
    act: (page) => enter(page, 'New todo', 'Pay rent'),
    todos: ['Pay rent open v1 files:0', 'Milk open v2 files:1'],
  },
  {
    what: 'save “Pay rent”',
    async act(page) {
      await button(page, 'Pay rent').click();
      await enter(page, 'Title', 'Rent');
    },
    todos: ['Rent open v2 files:0', 'Milk open v2 files:1'],
  },
  {
    what: 'complete “Rent”',
    act: (page) => field(page, 'Done: Rent').click(),
    todos: ['Rent done v3 files:0', 'Milk open v2 files:1'],
  },
  {
    what: 'remove old.txt',
    async act(page) {
      await button(page, 'Milk').click();
      await button(page, 'Remove old.txt').click();
      await button(page, 'Cancel').click();
    },
    todos: ['Rent done v3 files:0', 'Milk open v3 files:0'],
  },
  {
    what: 'clear the completed todos',
    act: (page) => button(page, 'Clear completed').click(),
    todos: ['Milk open v3 files:0'],
    says: ['Cleared 1 completed todo'],
  },
  {
    what: 'bring back 1 completed todo',
    act: (page) => button(page, 'Undo').click(),
    todos: ['Rent done v5 files:0', 'Milk open v3 files:0'],
  },
  {
    what: 'add the list “Home”',
    async act(page) {
      await button(page, 'New list').click();
      await enter(page, 'List name', 'Home');
    },
    lists: ['Home'],
  },
  {
    what: 'rename “Home” to “House”',
    async act(page) {
      await button(page, 'Rename the list').click();
      await enter(page, 'List name', 'House');
    },
    lists: ['House'],
  },
  {
    what: 'delete the list “House”',
    act: (page) => button(page, 'Delete the list').click(),
    lists: [],
    says: ['Deleted the list. Its todos are in the inbox.'],
  },
  {
    what: 'delete “Milk”',
    async act(page) {
      await button(page, 'Dismiss').click();
      await button(page, 'Delete Milk').click();
    },
    todos: ['Rent done v5 files:0'],
    says: ['Deleted “Milk”'],
  },
];

const faultyTest = test.extend({
  /** The app with the todo "Milk", opened through a line that can fail. */
  app: async ({ todoApp, visit, cleanUp }, use) => {
    const app = await todoApp();
    const milk = await app.todos.addTodo({ title: 'Milk' });
    const line = await faultyLine(cleanUp, app.baseUrl);
    const page = await visit(line.url, { allowed: CUT });
    page.on('dialog', (dialog) => dialog.accept());
    await expect(titles(page)).toHaveText(['Milk']);
    await use({ ...app, milk, line, page, stored: async () => (await app.todos.getTodos()).map(brief) });
  },
});

for (const fault of FAULTS) {
  faultyTest(`stores each kind of change once, through a reload: ${fault}`, async ({ app }) => {
    faultyTest.setTimeout(180_000);
    const { page, line, todos, lists, milk, stored } = app;
    await todos.addAttachment(milk.id, new File(['x'], 'old.txt'));
    await expect(button(page, 'old.txt 1 KB')).toBeVisible();

    for (const change of CHANGES) {
      await faultyTest.step(change.what, async () => {
        line.fail(fault);
        await change.act(page);
        await expect.poll(() => line.keys.length).toBeGreaterThan(0);
        await page.reload();
        await expect(page.locator('.waiting li')).toHaveText([change.what]);
        await expect(messages(page)).toHaveCount(0);
        line.mend();
        await expect(waiting(page)).toBeHidden();

        expect(new Set(line.keys).size).toBe(1);
        await expect(messages(page)).toHaveText(change.says ?? []);
        if (change.lists) {
          expect((await lists.getLists()).map(({ name }) => name)).toEqual(change.lists);
          await expect(page.getByRole('heading', { level: 1 })).toHaveText(change.lists[0] ?? 'Inbox');
        } else {
          expect(await stored()).toEqual(change.todos);
          await expect(titles(page)).toHaveText(
            change.todos.map((todo) => todo.replace(/ (open|done).*/, '')),
          );
        }
        expect(await page.evaluate(() => localStorage.length)).toBe(0);
      });
    }
  });

  faultyTest(
    `attaches a file once, and says when a reload has ended its upload: ${fault}`,
    async ({ app }) => {
      const { page, line, stored } = app;
      await button(page, 'Milk').click();
      line.fail(fault);
      await pickFile(page, SCAN);
      await expect(waiting(page)).toBeVisible();
      await expect(page.getByText('Keep this page open')).toBeVisible();
      line.mend();
      await expect(page.locator('.chip')).toHaveText([/scan.txt 1 KB/]);
      expect(await stored()).toEqual(['Milk open v2 files:1']);
      await expect(messages(page)).toHaveCount(0);

      line.fail(fault);
      await pickFile(page, { ...SCAN, name: 'second.txt' });
      await expect.poll(() => line.keys.length).toBeGreaterThan(0);
      const [warning] = await Promise.all([page.waitForEvent('dialog'), page.reload()]);
      expect(warning.type()).toBe('beforeunload');
      line.mend();
      await expect(messages(page)).toHaveText([
        /left while second.txt was being sent. If it is not attached/,
      ]);
      await expect(page.locator('.chip')).toHaveCount(fault === 'cut before' ? 1 : 2);
    },
  );
}

faultyTest(
  'gives up on a silent attempt by itself, and shows the change as waiting meanwhile',
  async ({ app }) => {
    const { page, line, stored } = app;
    line.fail('silent');
    await add(page, 'Pay rent');
    await expect(page.locator('.todo', { hasText: 'Pay rent' })).toContainText('Waiting');
    await waiting(page).click();
    await expectAccessible(page);
    line.mend({ keepHanging: true });
    await expect(waiting(page)).toBeHidden({ timeout: 30_000 });
    expect(await stored()).toEqual(['Pay rent open v1 files:0', 'Milk open v1 files:0']);
  },
);

faultyTest("keeps changes that build on each other in order, and a closed tab's too", async ({ app }) => {
  const { page, line, stored, lists, todos } = app;
  const other = await page.context().newPage();
  await other.goto(line.url);
  await expect(titles(other)).toHaveText(['Milk']);
  line.fail('cut before');
  await add(other, 'From the other tab');
  await add(page, 'First');
  await field(page, 'Done: First').click();
  await button(page, 'New list').click();
  await enter(page, 'List name', 'Home');
  await button(page, 'All todos 1').click();
  for (const title of ['Second', 'Third']) {
    await page.locator('.todo.done .title').click();
    await field(page, 'List').selectOption('Home');
    await enter(page, 'Title', title);
  }
  await other.close();
  await page.reload();
  await expect(waiting(page)).toHaveText('6 changes waiting');
  line.mend();
  await expect(waiting(page)).toBeHidden();
  expect(await stored()).toEqual([
    'Third done v4 files:0',
    'From the other tab open v1 files:0',
    'Milk open v1 files:0',
  ]);
  expect((await todos.getTodos())[0].listId).toBe((await lists.getLists())[0].id);
  await expect(messages(page)).toHaveCount(0);
});

faultyTest('gives the text back when a change that waited through a reload is refused', async ({ app }) => {
  const { page, line, lists, todos, milk } = app;
  const home = await lists.addList('Home');
  await button(page, 'Home').click();
  await expect(page.getByText('Nothing to do')).toBeVisible();
  line.fail('cut before');
  await add(page, 'Sweep');
  await button(page, 'All todos 1').click();
  await button(page, 'Milk').click();
  await field(page, 'Notes').fill('Much typing');
  await enter(page, 'Title', 'Mine');
  await page.reload();
  await lists.deleteList(home.id);
  await todos.editTodo(milk.id, 1, { title: 'Theirs' });
  line.mend();

  await expect(messages(page).first()).toHaveText('Could not add “Sweep”. This list no longer exists.');
  await expect(field(page, 'New todo')).toHaveValue('Sweep');
  await expect(page.locator('.editor').getByRole('alert')).toContainText('Title is nowTheirs');
  await expect(field(page, 'Notes')).toHaveValue('Much typing');
  await button(page, 'Save my changes').click();
  await expect.poll(() => todos.getTodos()).toMatchObject([{ title: 'Mine', description: 'Much typing' }]);
});

faultyTest(
  'sends a file as it was when it was picked, and refuses one that cannot be read',
  async ({ app, scratchFolder }) => {
    const { page, line } = app;
    const folder = await scratchFolder();
    const path = join(folder, 'scan.txt');
    writeFileSync(path, 'text');
    await button(page, 'Milk').click();
    line.fail('cut before');
    await pickFile(page, path);
    await expect.poll(() => line.keys.length).toBeGreaterThan(0);
    rmSync(path);
    line.mend();
    await expect(page.locator('.chip')).toHaveText([/scan.txt 1 KB/]);

    const { x, y } = await field(page, 'Title').boundingBox();
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await browser.send('Input.dispatchDragEvent', { type, x, y, data });
    await expect(messages(page)).toHaveText([/Could not attach .* It is a folder, or cannot be read/]);
  },
);

faultyTest("takes a title that the server trims for nobody else's change", async ({ app }) => {
  const { page, line, stored } = app;
  line.fail('cut before');
  await button(page, 'Milk').click();
  await enter(page, 'Title', 'Oat milk ');
  await titles(page).click();
  await field(page, 'Title').fill('Soy milk');
  line.mend();
  await expect(page.locator('.editor')).toHaveAttribute('aria-label', 'Edit Oat milk');
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  await button(page, 'Save').click();
  await expect.poll(stored).toEqual(['Soy milk open v3 files:0']);
});

faultyTest('does not call an edit unsaved when it is too late to know', async ({ app }) => {
  const { page, line } = app;
  line.fail('cut after');
  await button(page, 'Milk').click();
  await enter(page, 'Title', 'Oat milk');
  await expect.poll(() => line.keys.length).toBeGreaterThan(0);
  await page.clock.setSystemTime(Date.now() + 25 * 60 * 60 * 1000);
  await expect(messages(page)).toHaveText([/may not be saved/]);
  await expect(field(page, 'Title')).toHaveValue('Oat milk');
  await expect(page.getByText('Not saved.', { exact: false }).and(page.getByRole('alert'))).toHaveCount(0);
});

test('stores a change once on PostgreSQL, when its server dies and another takes the repeat', async ({
  todoApp,
  visit,
  cleanUp,
}) => {
  test.skip(!postgresProgram || !redisProgram, 'PostgreSQL or Redis is not installed');
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  cleanUp(() => Promise.all([postgres.close(), redis.close()]));
  const settings = { DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const [first, second] = [await todoApp(settings), await todoApp(settings)];
  const line = await faultyLine(cleanUp, first.baseUrl);
  const page = await visit(line.url, { allowed: CUT });
  const colleague = await visit(second.baseUrl);

  await add(page, 'Milk');
  await field(colleague, 'Done: Milk').click();
  await expect(field(page, 'Done: Milk')).toBeChecked();
  await button(page, 'Milk').click();
  await enter(page, 'Title', 'Oat milk');
  await expect(titles(colleague)).toHaveText(['Oat milk']);
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);

  line.fail('cut after');
  await button(page, 'Delete Oat milk').click();
  await add(page, 'Pay rent');
  await expect(titles(colleague)).toHaveCount(0);
  await first.stop('SIGKILL');
  line.target = second.baseUrl;
  await page.reload();
  await expect(waiting(page)).toHaveText('2 changes waiting');
  line.mend();
  await expect(messages(page)).toHaveText(['Deleted “Oat milk”']);
  await button(page, 'Undo').click();
  for (const tab of [page, colleague]) await expect(titles(tab)).toHaveText(['Pay rent', 'Oat milk']);
  expect((await second.todos.getTodos()).map(brief)).toEqual([
    'Pay rent open v1 files:0',
    'Oat milk done v5 files:0',
  ]);
});
