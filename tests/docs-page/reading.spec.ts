import { implement } from '@farcall/server';
import { expectAccessible, LOOKS } from '../support/pages.js';
import { test as base, expect } from '../support/playwright.js';
import { branchApis, libraryApi, MARKUP } from './library-contract.js';

const serviceOf = (api) =>
  implement(api).handlers(Object.fromEntries(Object.keys(api.functions).map((name) => [name, () => {}])));

const test = base.extend({
  /** `read(hash, options)` opens the page of 20 small APIs and then the library. */
  read: ({ serve, visit }, use) =>
    use(async (hash = '', { docs = true, ...options } = {}) => {
      const { baseUrl } = await serve({ services: [...branchApis, libraryApi].map(serviceOf), docs });
      return visit(`${baseUrl}/docs${hash}`, options);
    }),
});

const entryOf = (page, id) => page.locator(`[id="${id}"]`);
const shownNames = (page) => page.locator('.entry:visible h3');
const rowOf = (page, id, path) =>
  entryOf(page, id)
    .locator('.row')
    .filter({ has: page.locator('dt').getByText(path, { exact: true }) });

test('shows and finds descriptions and rules, however deep they stand', async ({ read }) => {
  const page = await read();
  for (const [id, path, description] of [
    ['Library.stock', 'filter.tags (each key)', 'A language.'],
    ['Library.stock', 'filter.tags[key]', 'A translation.'],
    ['Library.stock', 'filter.span[0]', 'The first letter.'],
    ['Library.stock', 'filter.span[]', 'A further letter.'],
    ['Library.stock', 'filter.prices (each key)', 'A currency.'],
    ['Library.stock', 'filter.prices[key][]', 'An amount.'],
    ['Library.stock', 'filter.grid[][]', 'A cell.'],
    ['Library.stock', 'filter.owner.name', 'A surname.'],
    ['Library.stock', 'filter[key]', 'Anything else.'],
    ['Library.stock', 'result[].title', 'On the spine.'],
    ['Library.watch', 'event[]', 'A book that came back.'],
    ['Library.deleteBook', 'Lent.data.to', 'The borrower.'],
    ['type:Shelf', 'Shelf[key].label', 'Printed on the shelf.'],
  ]) {
    await page.getByRole('searchbox').fill(description);
    await expect(rowOf(page, id, path)).toBeVisible();
    await expect(rowOf(page, id, path)).toContainText(`at most 7 characters ${description}`);
  }
  await expect(rowOf(page, 'Library.stock', 'filter.mail')).toContainText('at most 7 characters');
  await expect(rowOf(page, 'Library.stock', 'filter.owner').locator('p')).toHaveText([
    'Unknown if null.',
    'A person.',
  ]);
});

test('lists the options of a union, and the wrapper that a date needs among them', async ({ read }) => {
  const page = await read();
  const remind = entryOf(page, 'Library.remind');
  await expect(remind.locator('.row')).toHaveText([
    /when.*date: {"\$superjson":{"json":"2026.*z\.discriminatedUnion/s,
    /option 1 of 2\s+object\s+Again and again/,
    /when\.everyMinutes.*at least 5.*The interval/s,
    /option 2 of 2/,
    /when\.at\s+Date/,
  ]);
  await expect(entryOf(page, 'Library.stock')).toContainText(/"new"\s+Youngest first/);
  await expect(page.locator('.wrapper-note')).toHaveCount(1);
});

test('a description has paragraphs and lists, and its text stays text', async ({ read }) => {
  const entry = entryOf(await read(), 'Library.deleteBook');
  await expect(entry.locator('> ul > li > p')).toHaveText([
    'if the book is lent, or reserved',
    'if it is the last copy',
  ]);
  await expect(entry.locator('ul ul li')).toHaveText([`by ${MARKUP}`]);
  await expect(entry.locator('> p').last()).toHaveText('The rule is from 2019. To be safe:');
  await expect(entry.locator('ol li')).toHaveText(['Ask', 'Delete']);
  await expect(entry.locator('dd li')).toHaveText(['an ISBN', 'a title']);
  await expect(entry.locator('img')).toHaveCount(0);
});

test('a match on the name comes first, Enter opens it, and Escape restores the order', async ({ read }) => {
  const page = await read();
  const order = () => page.locator('nav a, main h2, main h3').allTextContents();
  const before = await order();
  await page.keyboard.press('/');
  await page.keyboard.type('undoDelete');
  await expect(shownNames(page).first()).toHaveText('undoDelete');
  await expect(entryOf(page, 'api:Library').locator('h3:visible')).toHaveText([
    'undoDelete',
    'undoDeleteAll',
    'deleteBook',
  ]);
  await page.keyboard.press('Enter');
  await expect(entryOf(page, 'Library.undoDelete')).toBeFocused();

  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill('branch12.close');
  await page.keyboard.press('Enter');
  await expect(entryOf(page, 'Branch12.close')).toBeFocused();

  await page.keyboard.press('/');
  await page.keyboard.press('Escape');
  expect(await order()).toEqual(before);
});

test('the sidebar follows the scroll, and leaves the keyboard where it was', async ({ read }) => {
  const page = await read('#Branch15.close');
  const current = page.locator('nav [aria-current]');
  await expect(current).toHaveAttribute('href', '#Branch15.close');
  await expect(current).toBeInViewport();
  await page.keyboard.press('Tab');
  await expect(entryOf(page, 'Branch15.close').getByRole('link')).toBeFocused();

  // Going back up, the focus never hides under the header.
  for (let step = 0; step < 8; step++) {
    await page.keyboard.press('Shift+Tab');
    expect((await page.locator(':focus').boundingBox()).y).toBeGreaterThan(56);
  }
  const scrolled = await page.evaluate(() => scrollY);
  await page.keyboard.press('/');
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);

  await page.getByRole('searchbox').blur();
  await page.keyboard.press('End');
  await expect(current).toHaveText('Shelf');
  await expect(current).toBeInViewport();
  await entryOf(page, 'Branch1.open').evaluate((entry) => entry.scrollIntoView());
  await expect(current).toHaveAttribute('href', '#Branch1.open');
  await expect(current).toBeInViewport();
});

test('on a narrow screen, the menu opens at what is being read', async ({ read }) => {
  const page = await read('#Library.stock', { viewport: { width: 390, height: 800 } });
  await page.getByRole('button', { name: 'Menu' }).press('Enter');
  await expect(page.locator('nav [aria-current]')).toHaveText('stock');
  await expect(page.locator('nav [aria-current]')).toBeInViewport();
});

test("a partner's page names types as JSON has them", async ({ read }) => {
  const page = await read('', { docs: { routes: 'rest' } });
  for (const [path, text] of [
    ['since', 'string date-time'],
    ['body.fee', 'string digits'],
    ['body.cover', 'string base64'],
    ['body.tags', 'string[] no item twice'],
    ['body.counts', '[string, string][]'],
    ['body.counts[][1]', 'string date-time'],
  ])
    await expect(rowOf(page, 'Library.loan', path).locator('dd')).toHaveText(text);
  await expect(page.locator('main')).not.toContainText(/Date|bigint|Uint8Array|Set<|Map</);
});

for (const look of LOOKS) {
  test(`is accessible at ${look.viewport.width} px, ${look.colorScheme}`, async ({ read }) => {
    const page = await read('#Library.remind', look);
    await expect(page.locator('nav [aria-current]')).toHaveText('remind');
    await expectAccessible(page);
  });
}
