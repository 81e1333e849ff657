import { readFileSync } from 'node:fs';
import { expectAccessible, LOOKS, throttleUploads } from '../support/pages.js';
import { expect } from '../support/playwright.js';
import { gate } from '../support/waiting.js';
import { add, button, field, pickFile, REFUSED, test, titles } from './todo-page.js';

test('adds, completes and deletes, and shows the rest after a reload', async ({ appWith }) => {
  const { page, todos } = await appWith([]);
  await expect(page.getByText('Nothing to do')).toBeVisible();
  const html = '<img src=x onerror="alert(1)"> & <b>bold</b>';
  for (const title of ['Milk', 'Eggs', html]) await add(page, title);
  await field(page, 'Done: Milk').click();
  await button(page, 'Delete Eggs').click();
  await expect.poll(() => todos.getTodos()).toMatchObject([{ title: html }, { status: 'done' }]);
  await page.reload();
  await expect(titles(page)).toHaveText([html, 'Milk']);
  await expect(field(page, 'Done: Milk')).toBeChecked();
});

test('filters, searches, clears the completed, and undoes', async ({ appWith }) => {
  const { page } = await appWith(['100% done', '100 things', 'Other']);
  await field(page, 'Search').fill('100%');
  await expect(titles(page)).toHaveText(['100% done']);
  await field(page, 'Done: 100% done').click();
  await field(page, 'Search').fill('');
  await button(page, 'Open').click();
  await expect(titles(page)).toHaveText(['100 things', 'Other']);
  await button(page, 'Done').click();
  await button(page, 'Clear completed').click();
  await expect(page.getByText('Nothing is done yet')).toBeVisible();
  await button(page, 'Undo').click();
  await button(page, 'Delete 100% done').click();
  await expect(titles(page)).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(titles(page)).toHaveText(['100% done']);
});

test('pages by cursor, and stays whole when a row goes meanwhile', async ({ appWith }) => {
  const all = Array.from({ length: 70 }, (_, index) => `Todo ${index}`);
  const { page, todos, made } = await appWith(all);
  await expect(titles(page)).toHaveCount(50);
  await todos.deleteTodo(made[0].id);
  await expect(titles(page)).toHaveText(all.slice(1, 51));
  await button(page, 'Show more').click();
  await expect(titles(page)).toHaveText(all.slice(1));
  await expect(button(page, 'Show more')).toBeHidden();
});

test('keeps lists in a sidebar that pushes the page aside', async ({ appWith }) => {
  const { page } = await appWith(['Loose']);
  page.on('dialog', (dialog) => dialog.accept());
  await button(page, 'New list').click();
  await field(page, 'List name').fill('Home');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible();
  await add(page, 'Sweep');
  await expect(titles(page)).toHaveText(['Sweep']);
  await button(page, 'Rename the list').click();
  await field(page, 'List name').fill('House');
  await page.keyboard.press('Enter');
  await expect(button(page, 'House 1')).toBeVisible();
  await button(page, 'Delete the list').click();
  await expect(titles(page)).toHaveText(['Sweep', 'Loose']);
  const left = async () => (await page.locator('main').boundingBox()).x;
  expect(await left()).toBeGreaterThan(200);
  await button(page, 'Lists').click();
  await expect.poll(left).toBe(0);
});

test("edits in place by keyboard, and validates with the contract's schemas", async ({ appWith }) => {
  const { page, todos } = await appWith(['Milk']);
  await button(page, 'Add').click();
  await expect(page.getByText('Give it a title')).toBeVisible();
  await button(page, 'Milk').press('Enter');
  await page.keyboard.insertText('x'.repeat(200));
  await page.keyboard.press('Enter');
  await expect(field(page, 'Title')).toHaveAccessibleDescription('Keep the title to 200 characters');
  await field(page, 'Title').fill('Oat milk');
  await field(page, 'Priority').selectOption('high');
  await field(page, 'Due').fill('2030-05-06');
  await field(page, 'Notes').fill('Two\nlitres');
  await page.keyboard.press('Control+Enter');
  await expect(button(page, 'Oat milk')).toBeFocused();
  expect(await todos.getTodos()).toMatchObject([
    { priority: 'high', dueDate: '2030-05-06', description: 'Two\nlitres' },
  ]);
});

test('keeps two tabs in step, and lets the person settle a conflict', async ({ appWith, visit }) => {
  const { page, baseUrl } = await appWith([]);
  const other = await visit(baseUrl);
  await add(page, 'Milk');
  for (const [tab, title] of [
    [page, 'Mine'],
    [other, 'Theirs'],
  ]) {
    await button(tab, 'Milk').click();
    await field(tab, 'Title').fill(title);
  }
  await button(other, 'Save').click();
  await expect(titles(other)).toHaveText(['Theirs']);
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Title is nowTheirs');
  await expect(field(page, 'Title')).toHaveValue('Mine');
  await expectAccessible(page);
  await button(page, 'Save my changes').click();
  await expect(titles(other)).toHaveText(['Mine']);
  await button(other, 'Delete Mine').click();
  await expect(titles(page)).toHaveCount(0);
});

test('keeps what was typed when the todo is deleted elsewhere', async ({ appWith }) => {
  const { page, todos, made } = await appWith(['Milk'], { allowed: REFUSED });
  await button(page, 'Milk').click();
  await field(page, 'Title').fill('Much typing');
  await todos.deleteTodo(made[0].id);
  await button(page, 'Save').click();
  await button(page, 'Save as a new todo').click();
  await expect(titles(page)).toHaveText(['Much typing']);
});

test('shows a change at once, and rolls it back with a message when it is refused', async ({ appWith }) => {
  const { page } = await appWith(['Milk'], { allowed: REFUSED });
  const hold = gate();
  await page.route(/setStatus|addTodo/, (route) => hold.then(() => route.continue({ postData: '[]' })));
  await field(page, 'Done: Milk').click();
  await field(page, 'New todo').fill('Eggs');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Done: Milk')).toBeChecked();
  await expect(titles(page)).toHaveText(['Eggs', 'Milk']);
  hold.open();
  await expect(page.getByRole('alert')).toContainText(['Could not complete “Milk”', 'Could not add “Eggs”']);
  await expect(field(page, 'Done: Milk')).not.toBeChecked();
  await expect(titles(page)).toHaveText(['Milk']);
  await expect(field(page, 'New todo')).toHaveValue('Eggs');
});

test('attaches a dropped file with progress, and a picked one, and downloads', async ({ appWith }) => {
  const { page } = await appWith(['Milk']);
  await throttleUploads(page, 1_000_000);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(2_000_000)], 'scan.pdf'));
    return transfer;
  });
  await page.locator('.todo').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d/);
  await expect(button(page, 'scan.pdf 1.9 MB')).toBeVisible();

  await button(page, 'Milk').click();
  await pickFile(page, { name: 'page.html', mimeType: 'text/html', buffer: Buffer.from('<b>hi</b>') });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'page.html 1 KB').click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'page.html',
    '<b>hi</b>',
  ]);
  await field(page, 'Title').fill('No conflict');
  await button(page, 'Save').click();
  await expect(titles(page)).toHaveText(['No conflict']);
});

test('says when the server is away, and catches up when it is back', async ({ appWith }) => {
  const { page, todos, stop, restart } = await appWith(['Before'], {
    allowed: /Failed to load resource|no answer from/,
  });
  await expect(titles(page)).toHaveText(['Before']);
  await stop('SIGKILL');
  await expect(page.getByText('Trying again')).toBeVisible();
  await button(page, 'Open').click();
  await expect(page.getByText('The todos could not be loaded')).toBeVisible();
  await restart();
  await todos.addTodo({ title: 'After' });
  await expect(titles(page)).toHaveText(['After', 'Before']);
  await expect(page.getByText('Trying again')).toBeHidden();
});

async function moreTabs(page, count) {
  const tabs = [page];
  while (tabs.length < count) {
    tabs.push(await page.context().newPage());
    await tabs.at(-1).goto(page.url());
  }
  return tabs;
}

test('keeps ten tabs of one browser in step over HTTP/1.1', async ({ appWith }) => {
  const tabs = await moreTabs((await appWith(['Milk'])).page, 10);
  await add(tabs[9], 'Eggs');
  await button(tabs[6], 'Delete Milk').click();
  for (const tab of tabs) await expect(titles(tab)).toHaveText(['Eggs']);
});

test('keeps two tabs in step through a restart of the server', async ({ appWith }) => {
  const { page, todos, stop, restart } = await appWith(['Before'], { allowed: REFUSED });
  const tabs = await moreTabs(page, 2);
  await expect(titles(tabs[1])).toHaveText(['Before']);
  await stop('SIGKILL');
  for (const tab of tabs) await expect(tab.getByText('Trying again')).toBeVisible();
  await restart();
  await todos.addTodo({ title: 'Meanwhile' });
  await add(tabs[1], 'After');
  for (const tab of tabs) await expect(titles(tab)).toHaveText(['After', 'Meanwhile', 'Before']);
});

test('never shows the old state between a change and its refetch', async ({ appWith }) => {
  const { page } = await appWith(['Milk']);
  await expect(titles(page)).toHaveText(['Milk']);
  const hold = gate();
  await page.route(/getTodos/, (route) => hold.then(() => route.continue()));
  await Promise.all([page.waitForResponse(/setStatus/), field(page, 'Done: Milk').click()]);
  await page.waitForTimeout(300);
  expect(await field(page, 'Done: Milk').isChecked()).toBe(true);
  hold.open();
  await expect(button(page, 'Inbox')).toBeVisible();
  await expect(field(page, 'Done: Milk')).toBeChecked();
});

test('shows that it is loading', async ({ appWith }) => {
  const { page } = await appWith([], { before: (tab) => tab.route(/getTodos/, () => {}) });
  await expect(page.getByRole('status', { name: 'Loading' })).toBeVisible();
});

for (const look of LOOKS) {
  test(`has no serious fault of access at ${look.viewport.width} in ${look.colorScheme}`, async ({
    appWith,
  }) => {
    const { page, todos, made } = await appWith(['Milk', 'W'.repeat(200), 'Eggs'], look);
    await todos.editTodo(made[1].id, 1, { priority: 'high', dueDate: '2001-01-01', description: 'Notes' });
    await todos.setStatus(made[2].id, 'done');
    await button(page, 'Milk').click();
    await expect(page.getByText('overdue')).toBeVisible();
    await expectAccessible(page);
  });
}
