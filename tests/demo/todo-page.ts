// What the specs of the demo share.
import { test as base, expect } from '../support/playwright.js';

export const REFUSED = /Failed to load resource/;
export const titles = (page) => page.locator('.todo .title');
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });

export async function enter(page, label, text) {
  await field(page, label).fill(text);
  await page.keyboard.press('Enter');
}

export async function add(page, title) {
  await enter(page, 'New todo', title);
  await expect(button(page, title)).toBeVisible();
}

export async function pickFile(page, file) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Attach a file, or drop it here').click(),
  ]);
  await chooser.setFiles(file);
}

export const test = base.extend({
  /** `appWith(titles, options)` starts the app with these todos, and opens it. */
  appWith: ({ todoApp, visit }, use) =>
    use(async (given, options) => {
      const app = await todoApp();
      const made = [];
      for (const title of given.toReversed()) made.unshift(await app.todos.addTodo({ title }));
      return { ...app, made, page: await visit(app.baseUrl, options) };
    }),
});
