// The demo under real hands: double clicks, half a date, Escape, the keyboard, a reload and midnight.

import { expect } from '../support/playwright.js';
import { gate } from '../support/waiting.js';
import { add, button, enter, field, REFUSED, test, titles } from './todo-page.js';

const many = (count) => Array.from({ length: count }, (_, index) => `Todo ${index}`);
const refuse = (route) =>
  route.fulfill({
    status: 500,
    contentType: 'application/problem+json',
    json: { code: 'Internal', status: 500, title: 'Internal' },
  });

/** A message goes after ten seconds, which a slow machine may need for the steps in between. */
const keepMessages = (page) =>
  page.addInitScript(() => {
    const { setTimeout } = window;
    window.setTimeout = (work, ms, ...more) => setTimeout(work, ms === 10_000 ? 600_000 : ms, ...more);
  });

/** As a person does it: the page has changed by the second click. */
async function doubleClick(page, target, afterFirst) {
  await target.click();
  await afterFirst();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

test('acts once on a double click', async ({ appWith }) => {
  const { page, todos, made } = await appWith(['A', 'B', 'C', 'D'], { allowed: REFUSED });
  await button(page, 'Open').click();
  await doubleClick(page, button(page, 'Delete A'), () => expect(titles(page)).toHaveCount(3));
  await doubleClick(page, field(page, 'Done: B'), () => expect(titles(page)).toHaveCount(2));
  await button(page, 'D').click();
  await field(page, 'Title').fill('Anew');
  await todos.deleteTodo(made[3].id);
  await button(page, 'Save as a new todo').dblclick();
  await add(page, 'Last');
  await expect
    .poll(async () => (await todos.getTodos({ status: 'open' })).map(({ title }) => title))
    .toEqual(['Last', 'Anew', 'C']);
});

test('acts once on two quick taps that the browser does not count as a double one', async ({ appWith }) => {
  const { page, todos } = await appWith(['A', 'B', 'C'], { hasTouch: true, isMobile: true });
  await expect(titles(page)).toHaveCount(3);
  await page.evaluate(() => {
    const taps = [0, 1].map(() => new MouseEvent('click', { bubbles: true, detail: 1 }));
    for (const [index, tap] of taps.entries())
      document.querySelectorAll('.todo > .icon')[index].dispatchEvent(tap);
  });
  await add(page, 'Last');
  await expect
    .poll(async () => (await todos.getTodos()).map(({ title }) => title))
    .toEqual(['Last', 'B', 'C']);
});

test('refuses a date that does not exist, or half of one, and can still clear it', async ({ appWith }) => {
  const { page, todos, made } = await appWith(['Milk'], { locale: 'en-US' });
  await todos.editTodo(made[0].id, 1, { dueDate: '2027-01-15' });
  await expect(page.locator('time')).toBeVisible();
  for (const keys of [[...'04312027'], ['Backspace']]) {
    await button(page, 'Milk').click();
    await field(page, 'Due').focus();
    for (const key of keys) await page.keyboard.press(key);
    await button(page, 'Save').click();
    await expect(field(page, 'Due')).toHaveAccessibleDescription('Give a whole date that exists');
    await button(page, 'Cancel').click();
  }
  expect(await todos.getTodos()).toMatchObject([{ dueDate: '2027-01-15', version: 2 }]);

  await button(page, 'Milk').click();
  await field(page, 'Due').focus();
  for (const key of ['Backspace', 'Tab', 'Backspace', 'Tab', 'Backspace']) await page.keyboard.press(key);
  await button(page, 'Save').click();
  await expect.poll(() => todos.getTodos()).toMatchObject([{ dueDate: null }]);
});

test('keeps each Undo: after a failure, beside an equal one, and behind newer ones', async ({ appWith }) => {
  const all = many(5);
  const { page } = await appWith(all, { allowed: REFUSED, before: keepMessages });
  for (const title of all.slice(0, 2)) {
    await field(page, `Done: ${title}`).click();
    await button(page, 'Clear completed').click();
  }
  for (const title of all.slice(2)) await button(page, `Delete ${title}`).click();
  await button(page, '2 older').click();
  await expect(button(page, 'Undo')).toHaveCount(5);
  await page.route(/undoDelete/, refuse, { times: 1 });
  await button(page, 'Undo').first().click();
  await expect(page.getByRole('alert')).toContainText('Could not bring back 1 completed todo');
  for (const count of [1, 2, 3, 4, 5]) {
    await button(page, 'Undo').last().click();
    await expect(titles(page)).toHaveCount(count);
  }
});

test('keeps what is typed: during a slow save, after Escape, and through a reload', async ({ appWith }) => {
  const { page, todos } = await appWith(['Milk']);
  const hold = gate();
  await page.route(/editTodo/, (route) => hold.then(() => route.continue()));
  await button(page, 'Milk').click();
  await enter(page, 'Title', 'Oat milk');
  await button(page, 'Oat milk').click();
  await field(page, 'Title').fill('Oat milk, cold');
  hold.open();
  await expect.poll(() => todos.getTodos()).toMatchObject([{ title: 'Oat milk' }]);
  await page.keyboard.press('Escape');
  await expect(page.getByText('Unsaved edit')).toBeVisible();
  await field(page, 'New todo').fill('Half a thou');
  await page.reload();
  await expect(field(page, 'New todo')).toHaveValue('Half a thou');
  await button(page, 'Oat milk').click();
  await expect(field(page, 'Title')).toHaveValue('Oat milk, cold');
  await button(page, 'Save').click();
  await expect.poll(() => todos.getTodos()).toMatchObject([{ title: 'Oat milk, cold' }]);
});

test('lets the editor follow its todo out of the filter, and out of a deleted list', async ({ appWith }) => {
  const { page, todos, lists, made } = await appWith(['Milk']);
  const [home, work] = [await lists.addList('Home'), await lists.addList('Work')];
  await button(page, 'Open').click();
  await button(page, 'Milk').click();
  await field(page, 'Notes').fill('Mine');
  await todos.setStatus(made[0].id, 'done');
  await todos.editTodo(made[0].id, 2, { title: 'Theirs', listId: home.id });
  await expect(field(page, 'Title')).toHaveValue('Theirs');
  await expect(field(page, 'List')).toHaveValue(home.id);
  await field(page, 'List').selectOption('Work');
  for (const { id } of [home, work]) await lists.deleteList(id);
  await expect(field(page, 'List').locator('option')).toHaveText(['Inbox']);
  await button(page, 'Save').click();
  await expect
    .poll(() => todos.getTodos())
    .toMatchObject([{ title: 'Theirs', description: 'Mine', listId: null }]);
});

test('is a few keys from anywhere, and keeps the focus', async ({ appWith }) => {
  const { page } = await appWith(many(52));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expect(titles(page)).toHaveCount(50);
  await field(page, 'Search').focus();
  await press('Tab', 'Tab', 'ArrowDown');
  await expect(button(page, 'Todo 1')).toBeFocused();
  await press('Tab', 'Enter');
  await expect(button(page, 'Todo 2')).toBeFocused();
  await expect(button(page, 'Undo')).toBeVisible();
  await press('Tab', 'Tab');
  await expect(button(page, 'Show more')).toBeFocused();
  await press('Tab');
  await expect(button(page, 'Undo')).toBeFocused();
  await press('Enter');
  await expect(button(page, 'Todo 2')).toBeFocused();
  await expect(button(page, 'Todo 1')).toBeVisible();
  await press('Tab', 'Tab', 'Enter');
  await expect(titles(page)).toHaveCount(52);
  await expect(button(page, 'Todo 2')).toBeFocused();
  await press('End', 'Tab', 'Enter');
  await expect(button(page, 'Todo 50')).toBeFocused();
  await expect(button(page, 'Undo')).toBeVisible();
  await press('Control+z');
  await expect(titles(page)).toHaveCount(52);

  await button(page, 'New list').press('Enter');
  await enter(page, 'List name', 'Home');
  await expect(button(page, 'New list')).toBeFocused();
});

test('has the list, the filter and the search in its address', async ({ appWith, visit }) => {
  const { page, lists, todos, baseUrl } = await appWith(['Milk']);
  const home = await lists.addList('Home');
  for (const title of ['Łódź & back', 'Sweep']) await todos.addTodo({ title, listId: home.id });
  await button(page, 'Home 2').click();
  await button(page, 'Open').click();
  await field(page, 'Search').fill('& lodz');
  await expect(page).toHaveURL(`${baseUrl}/?list=${home.id}&show=open&search=%26+lodz`);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible();
  await expect(titles(page)).toHaveText(['Łódź & back']);
  await page.goBack();
  await expect(titles(page)).toHaveText(['Sweep', 'Łódź & back']);
  await page.goBack();
  await expect(titles(page)).toHaveCount(3);

  const wrong = await visit(`${baseUrl}/?list=nonsense&show=x`, { allowed: /400|InvalidArguments|invalid/i });
  await expect(titles(wrong)).toHaveText(['Milk']);
});

test('turns "Today" into "Yesterday" at midnight', async ({ appWith }) => {
  const before = (tab) => tab.clock.install({ time: new Date(2030, 4, 6, 23, 50) });
  const { page, todos, made } = await appWith(['Milk'], { before });
  await todos.editTodo(made[0].id, 1, { dueDate: '2030-05-06' });
  await expect(page.locator('time')).toHaveText('Today');
  await page.clock.setSystemTime(new Date(2030, 4, 7, 0, 1));
  await expect(page.locator('time')).toHaveText('Yesterday, overdue');
});

test('puts a new todo first, though the clock is years behind', async ({ appWith }) => {
  const { page, todos } = await appWith(['Milk']);
  await expect(titles(page)).toHaveText(['Milk']);
  await page.clock.setSystemTime(new Date('2020-01-01'));
  for (const title of ['Second', 'Third']) await add(page, title);
  await expect
    .poll(async () => (await todos.getTodos()).map(({ title }) => title))
    .toEqual(['Third', 'Second', 'Milk']);
});

test('folds ten errors away, and loses none', async ({ appWith }) => {
  const { page } = await appWith([...many(20), 'Last'], { allowed: REFUSED });
  await page.route(/addTodo/, refuse);
  for (const title of many(10)) {
    await enter(page, 'New todo', title);
    await expect(page.getByRole('alert').last()).toContainText(title);
  }
  await expect(page.getByRole('alert')).toHaveCount(3);
  await button(page, '7 older').click();
  await expect(page.getByRole('alert')).toHaveCount(10);
  expect((await page.locator('.toasts').boundingBox()).height).toBeLessThanOrEqual(
    page.viewportSize().height / 2,
  );
  await button(page, 'Delete Last').click();
  await button(page, 'Dismiss all').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
