import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, query } from '@farcall/shared';
import * as z from 'zod';
import { expectAccessible, LOOKS } from '../support/pages.js';
import { test as base, expect } from '../support/playwright.js';
import { findProgram, ROOT } from '../support/programs.js';
import { HOSTILE, shopApi } from './shop-contract.js';
import { openForm, terminalIn } from './try-it.js';

/** The shop, which adds what each call got to `calls`. */
function shopService(calls) {
  const record = async (...args) => {
    const call = args.pop();
    calls.push([
      call.headers.get('x-note'),
      ...(await Promise.all(
        args.map(async (arg) => (arg instanceof File ? [arg.name, arg.type, await arg.text()] : arg)),
      )),
    ]);
    return HOSTILE;
  };
  return implement(shopApi).handlers({
    order: record,
    rich: record,
    upload: record,
    download: () => new File(['abc'], 'a.txt'),
    async *ticks() {
      yield* [1, 2];
    },
  });
}

const docs = {
  contractImport: () => ({ name: 'shopApi', from: join(ROOT, 'tests/docs-page/shop-contract.ts') }),
};

const test = base.extend({
  async shop({ host }, use) {
    const calls = [];
    const plugin = farcall({ services: [shopService(calls)], docs });
    const { baseUrl } = await host((app) =>
      app.register((v1) => v1.register(plugin, { prefix: '/rpc' }), { prefix: '/api/v1' }),
    );
    await use({ calls, url: `${baseUrl}/api/v1/rpc/docs` });
  },
  /** `tryIt(name, options)` opens the form of one function. */
  tryIt: ({ shop, visit }, use) =>
    use(async (name, options) => {
      const page = await visit(`${shop.url}#Shop.${name}`, options);
      return openForm(page, `Shop.${name}`);
    }),
});

test('shows what the contract says, with its text as text', async ({ shop: { url }, visit }) => {
  const page = await visit(url);
  const entry = page.locator('[id="Shop.order"]');
  for (const text of [
    HOSTILE,
    'POST /api/v1/rpc/api/Shop/order',
    'order(item: ItemInput): Promise<string>',
    'SoldOut',
    'Deprecated. Use rich.',
    'Two teas',
  ]) {
    await expect(entry).toContainText(text);
  }
  await entry.getByRole('link', { name: 'ItemInput' }).first().click();
  await expect(page.locator(':target')).toContainText(/name\s+string\s+at least 1 character\s+What to buy/);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('searches by keyboard, and a link leads to what the search hid', async ({ shop: { url }, visit }) => {
  const page = await visit(url);
  await page.keyboard.press('/');
  await page.keyboard.type('soldout');
  await expect(page.locator('.entry:visible h3')).toHaveText(['order']);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${url}#Shop.order`);
  await page.getByRole('link', { name: 'ItemInput' }).first().click();
  await expect(page.locator(':target')).toBeVisible();
});

test('tries a call from its example, and shows an issue at its field', async ({ shop: { calls }, tryIt }) => {
  const { page, entry, press } = await tryIt('order', { allowed: /400/ });
  await entry.getByLabel('Headers').fill('X-Note: hello');
  await press('Send');
  await expect(entry.locator('.status')).toHaveText(/200 OK in \d+ ms/);
  await expect(entry.locator('.answer pre')).toHaveText(JSON.stringify(HOSTILE));
  expect(calls.at(-1)).toEqual(['hello', { name: 'Tea', count: 2 }]);
  await entry.getByLabel(/^name/).fill('');
  await press('Send');
  await expect(entry.getByLabel(/^name/)).toHaveAccessibleDescription(/Too small/);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('tries a stream and a download', async ({ tryIt }) => {
  const ticks = await tryIt('ticks');
  await ticks.press('Send');
  await expect(ticks.entry.locator('.answer pre')).toContainText(/data: 1\s+data: 2\s+event: end/);
  const download = await tryIt('download');
  await download.press('Send');
  await expect(download.entry.getByRole('link', { name: 'Save a.txt (3 bytes)' })).toBeVisible();
});

for (const name of ['order', 'rich', 'upload']) {
  test(`gives snippets for ${name} that run as copied, and send what the form sends`, async ({
    shop: { calls },
    tryIt,
    scratchFolder,
  }) => {
    test.skip(!findProgram('curl'), 'curl is not installed');
    const { entry, press, copied } = await tryIt(name);
    await entry.getByLabel('Headers').fill('X-Note: it\'s "$HOME" `id`');
    if (name === 'order') await entry.getByLabel(/^name/).fill('it\'s "$(id)" \\ 日本\n!');
    const { cwd, shell, node } = terminalIn(scratchFolder());
    writeFileSync(join(cwd, 'a.txt'), 'abc');
    if (name === 'upload') await entry.getByLabel(/^arg1/).setInputFiles(join(cwd, 'a.txt'));
    await press('Send');
    await expect(entry.locator('.status')).toContainText('200');
    await shell(await copied('curl'));
    expect((await node(await copied('client call'))).stderr).toBe('');
    expect(calls).toEqual([calls[0], calls[0], calls[0]]);
  });
}

for (const look of LOOKS) {
  test(`has no serious fault of access at ${look.viewport.width} in ${look.colorScheme}`, async ({
    tryIt,
  }) => {
    const { page, entry, press } = await tryIt('order', look);
    await press('Send');
    await expect(entry.locator('.answer pre')).toBeVisible();
    await expectAccessible(page);
  });
}

test('with 500 functions, makes no form until one is opened', async ({ visit, serve }) => {
  const names = Array.from({ length: 500 }, (_, index) => `call${index}`);
  const api = defineApi(
    'Many',
    Object.fromEntries(names.map((name) => [name, query({ args: [z.object({ id: z.uuid() })] })])),
  );
  const many = await serve({
    services: [implement(api).handlers(Object.fromEntries(names.map((name) => [name, () => {}])))],
    docs: { path: '/' },
  });
  const page = await visit(many.baseUrl);
  await expect(page.locator('form')).toHaveCount(0);
  await page.getByRole('searchbox').fill('call499');
  await page.getByText('Try it').locator('visible=true').click();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.locator('.status')).toContainText('204');
});
