import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { implement } from '@farcall/server';
import { RpcError } from '@farcall/shared';
import { Decimal } from 'decimal.js';
import { expectAccessible, LOOKS } from '../support/pages.js';
import { test as base, expect } from '../support/playwright.js';
import { start } from '../support/processes.js';
import { findProgram, ROOT } from '../support/programs.js';
import { aborted } from '../support/waiting.js';
import { deskApi } from './desk-contract.js';
import { openForm, terminalIn } from './try-it.js';

const docs = {
  contractImport: () => ({ name: 'deskApi', from: join(ROOT, 'tests/docs-page/desk-contract.ts') }),
  securitySchemes: {
    bearer: { type: 'http', scheme: 'bearer' },
    partner: { type: 'apiKey', in: 'header', name: 'X-Partner', description: 'From your account page.' },
    link: { type: 'apiKey', in: 'query', name: 'key' },
    basic: { type: 'http', scheme: 'basic' },
  },
  security: ({ name }) =>
    ({ mine: ['bearer'], ours: ['bearer', 'partner', 'link'], staff: ['basic'] })[name] ?? [],
};

/** With each file as its name and its text. */
async function plain(value) {
  if (value instanceof File) return `${value.name}: ${await value.text()}`;
  if (Array.isArray(value)) return Promise.all(value.map(plain));
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(await plain(Object.entries(value)));
}

function deskService(calls) {
  const record = (result) => async (input) => {
    calls.push(await plain(input));
    return result;
  };
  const nothing = () => {};
  return implement(deskApi).handlers({
    ...Object.fromEntries(
      ['profile', 'album', 'upload', 'remind', 'claim', 'find', 'edit'].map((name) => [name, record()]),
    ),
    ...Object.fromEntries(['mine', 'ours', 'staff', 'open'].map((name) => [name, nothing])),
    pay: record('Paid'),
    since: record('Since'),
    async slow({ signal }) {
      calls.push('started');
      await aborted(signal);
      calls.push('stopped');
    },
    async *breaks() {
      yield 1;
      throw new RpcError('Forbidden');
    },
    async *waits({ signal }) {
      yield 1;
      await aborted(signal);
    },
  });
}

const test = base.extend({
  /** `calls` has the input of each call, and `secrets` the credentials of each. */
  async desk({ serve, visit, scratchFolder }, use) {
    test.skip(!findProgram('curl'), 'curl is not installed');
    const [calls, secrets] = [[], []];
    const { app, baseUrl } = await serve({ services: [deskService(calls)], docs });
    app.server.on('request', ({ url, headers }) => {
      const { pathname, searchParams } = new URL(url, baseUrl);
      const found = [headers.authorization, headers['x-partner'], searchParams.get('key')];
      if (pathname.startsWith('/api/')) secrets.push(found.filter(Boolean));
    });
    const terminal = terminalIn(scratchFolder());
    await use({
      ...terminal,
      app,
      calls,
      secrets,
      async tryIt(name, options) {
        return openForm(await visit(`${baseUrl}/docs`, options), `Desk.${name}`);
      },
      file(name) {
        writeFileSync(join(terminal.cwd, name), `in ${name}`);
        return join(terminal.cwd, name);
      },
      /** Sends, runs the curl command and the client call, and gives all that was copied. */
      async allThree({ press, status, copied }, variables) {
        await press('Send');
        await expect(status).toContainText(/^20\d/);
        const [curl, client] = [await copied('curl'), await copied('client call')];
        expect((await terminal.shell(curl, variables)).status).toBe(0);
        expect((await terminal.node(client, variables)).stderr).toBe('');
        return curl + client;
      },
    });
  },
});

const thrice = (value) => [value, value, value];

test('has a picker for an optional file, which may stay empty', async ({ desk }) => {
  const form = await desk.tryIt('profile');
  await form.field('name').fill('Ada');
  await form.press('Send');
  await expect(form.status).toContainText('204');
  expect(desk.calls.splice(0)).toEqual([{ name: 'Ada' }]);
  await form.field('avatar').setInputFiles(desk.file('a.png'));
  await desk.allThree(form);
  expect(desk.calls).toEqual(thrice({ name: 'Ada', avatar: 'a.png: in a.png' }));
});

test('takes several files for a list, and files inside its items', async ({ desk }) => {
  const form = await desk.tryIt('album');
  await form.field('photos').setInputFiles([desk.file('a.txt'), desk.file('b.txt')]);
  await desk.allThree(form);
  const photos = ['a.txt: in a.txt', 'b.txt: in b.txt'];
  expect(desk.calls.splice(0)).toEqual(thrice({ photos }));
  await form.choose('pages', 'items');
  await form.press('Add item');
  await form.field('scan').setInputFiles(desk.file('c.txt'));
  await desk.allThree(form);
  expect(desk.calls).toEqual(thrice({ photos, pages: [{ scan: 'c.txt: in c.txt' }] }));
});

test('asks for a file, and makes none up', async ({ desk }) => {
  const { field, press } = await desk.tryIt('upload');
  await press('Send');
  await expect(field('file')).toHaveAccessibleDescription('Choose a file.');
  await expect(field('file')).toBeFocused();
  expect(desk.calls).toEqual([]);
});

for (const [name, text, message] of [
  ['amount', 'abc', 'Enter a number.'],
  ['amount', '9007199254740993', /would become 9007199254740992/],
  ['amount', '1e999', /would become Infinity/],
  ['extra', '{"id": 9007199254740993}', /would become 9007199254740992/],
]) {
  test(`refuses ${text}, and takes the last answer away`, async ({ desk }) => {
    const { field, press, answer } = await desk.tryIt('pay');
    await press('Send');
    await expect(answer).toContainText('Paid');
    await field(name).fill(text);
    await press('Send');
    await expect(field(name)).toHaveAccessibleDescription(message);
    await expect(answer).toBeEmpty();
    expect(desk.calls).toHaveLength(1);
  });
}

test('sends the members of a union that need a wrapper', async ({ desk }) => {
  const form = await desk.tryIt('remind');
  await form.choose('when', '{ at: Date }');
  await form.field('at').fill('2026-01-31 12:00:00+02');
  await form.entry.getByLabel('Kind of rich').selectOption({ index: 2 });
  await form.press('Add item');
  await form.field('item 1').fill('2026-02-01');
  await form.press('Add entry');
  await form.field('key').fill('9007199254740993');
  await form.field('value').fill('AP8=');
  expect(await desk.allThree(form)).not.toContain('import superjson');
  const rich = {
    all: new Set([new Date('2026-02-01')]),
    by: new Map([[9007199254740993n, Uint8Array.of(0, 255)]]),
  };
  expect(desk.calls).toEqual(thrice({ when: { at: new Date('2026-01-31T10:00:00Z') }, rich }));
});

test('copies a date with an offset of +02 as one that JavaScript reads', async ({ desk }) => {
  const form = await desk.tryIt('since');
  await form.field('day').fill('2026-01-31T12:00:00+02');
  await desk.allThree(form);
  expect(desk.calls).toEqual(thrice({ day: new Date('2026-01-31T10:00:00Z') }));
});

test("copies a call that makes a Decimal with the contract's own codec", async ({ desk }) => {
  const form = await desk.tryIt('claim');
  await form.field('price').fill('1999');
  await form.field('day').fill('2026-01-31T12:00:00+02');
  await form.field('receipt').setInputFiles(desk.file('a.txt'));
  await desk.allThree(form);
  const day = new Date('2026-01-31T10:00:00Z');
  expect(desk.calls).toEqual(
    thrice({ price: new Decimal('19.99'), day, receipt: 'a.txt: in a.txt', note: '' }),
  );
});

test('sends null and an empty list in a query string where they arrive as that', async ({ desk }) => {
  const form = await desk.tryIt('find');
  await form.choose('parent', 'null');
  await form.choose('ids', 'items');
  await desk.allThree(form);
  expect(desk.calls).toEqual(thrice({ parent: null, ids: [] }));
});

for (const [name, choice, value, message] of [
  ['owner', 'null', null, /cannot carry null here: it would arrive as "null"/],
  ['tags', 'items', [], /cannot carry \[\] here: it would arrive as left out/],
]) {
  test(`says that a query string cannot carry ${JSON.stringify(value)}, which the other route does`, async ({
    desk,
  }) => {
    const { entry, field, choose, press, status } = await desk.tryIt('find');
    await choose(name, choice);
    await press('Send');
    await expect(field(name).or(entry.getByRole('group', { name, exact: true }))).toHaveAccessibleDescription(
      message,
    );
    await entry.getByLabel('Route').selectOption('POST /api/Desk/find');
    await press('Send');
    await expect(status).toContainText('204');
    expect(desk.calls).toEqual([{ [name]: value }]);
  });
}

test('tells empty text, the word null, null and nothing apart', async ({ desk }) => {
  const { field, choose, press, status } = await desk.tryIt('edit');
  for (const change of [
    () => field('note').fill(''),
    () => field('note').fill('null'),
    () => choose('note', 'null'),
    () => choose('note', 'left out'),
  ]) {
    await change();
    await press('Send');
    await expect(status).toContainText('204');
  }
  expect(desk.calls).toEqual([
    { id: 1, note: '' },
    { id: 1, note: 'null' },
    { id: 1, note: null },
    { id: 1 },
  ]);
});

test('carries a value between its fields and JSON, and refuses a key that is given twice', async ({
  desk,
}) => {
  const { entry, field, choose, press } = await desk.tryIt('edit');
  await choose('labels', 'JSON');
  await field('labels').fill('{"a": 1, "b": 2, "c": 3}');
  await choose('labels', 'fields');
  await entry.getByRole('button', { name: 'Remove' }).first().click();
  await field('key').last().fill('b');
  await press('Send');
  await expect(entry.getByText('The key "b" is given twice.')).toBeVisible();
  await field('key').last().fill('d');
  await choose('labels', 'JSON');
  await expect(field('labels')).toHaveValue('{"b":2,"d":3}');
  expect(desk.calls).toEqual([]);
});

test('runs once for a double click, even if the answer comes between the clicks', async ({ desk }) => {
  const { page, entry, field, press, answer } = await desk.tryIt('pay');
  await field('amount').fill('1');
  await entry.getByRole('button', { name: 'Send' }).click();
  await expect(answer).toContainText('Paid');
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await field('amount').fill('2');
  await press('Send');
  await expect.poll(() => desk.calls.at(-1)).toEqual({ amount: 2 });
  expect(desk.calls).toHaveLength(2);
});

test('sends nothing more while a call is slow, and stops it by keyboard', async ({ desk }) => {
  const { page, entry, press, status } = await desk.tryIt('slow');
  await press('Send');
  await expect.poll(() => desk.calls).toEqual(['started']);
  for (const key of ['Enter', 'Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
  await expect(entry.getByRole('button', { name: 'Stop' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(status).toHaveText('Stopped. The call may have run all the same.');
  await expect(entry.getByRole('button', { name: 'Send' })).toBeFocused();
  await expect.poll(() => desk.calls).toEqual(['started', 'stopped']);
});

test('keeps the answer after Copy, and says when the form has changed since', async ({ desk }) => {
  const { entry, field, press, answer } = await desk.tryIt('pay');
  await press('Send');
  await expect(answer).toContainText('Paid');
  await press('Copy as curl');
  await expect(entry).toContainText('Copied.');
  await expect(answer).toContainText('Paid');
  await expect(entry.getByText('The form has changed')).toBeHidden();
  await field('amount').fill('7');
  await expect(entry.getByText('The form has changed')).toBeVisible();
  await expect(entry).not.toContainText('Copied.');
});

test('shows a stream that fails as failed', async ({ desk }) => {
  const { press, status, answer } = await desk.tryIt('breaks');
  await press('Send');
  await expect(status).toHaveText('The stream failed with 403 Forbidden');
  await expect(answer.locator('.good')).toHaveCount(0);
  await expect(answer).toContainText('data: 1');
});

test('shows a stream that is cut as cut', async ({ desk }) => {
  const { press, status, answer } = await desk.tryIt('waits', { allowed: /ERR_/ });
  await press('Send');
  await expect(answer).toContainText(/is open.*data: 1/s);
  desk.app.server.closeAllConnections();
  await expect(status.locator('.bad')).toHaveText('The answer was cut off');
});

test('sends each credential only to the functions that list it, and copies none', async ({ desk }) => {
  const ours = await desk.tryIt('ours');
  await expect(ours.field('partner')).toHaveAccessibleName('partner the header X-Partner');
  await expect(ours.field('partner')).toHaveAccessibleDescription('From your account page.');
  const variables = {
    BEARER_TOKEN: 'hush1',
    PARTNER_KEY: 'hush "$2',
    LINK_KEY: 'hush+&3',
    BASIC_LOGIN: 'é:hush4',
  };
  await ours.field('bearer').fill(variables.BEARER_TOKEN);
  await ours.field('partner').fill(variables.PARTNER_KEY);
  await ours.field('link').fill(variables.LINK_KEY);
  const staff = await openForm(ours.page, 'Desk.staff');
  await staff.field('basic').fill(variables.BASIC_LOGIN);
  for (const [form, sent] of [
    [ours, ['Bearer hush1', 'hush "$2', 'hush+&3']],
    [staff, [`Basic ${Buffer.from('é:hush4').toString('base64')}`]],
    [await openForm(ours.page, 'Desk.mine'), ['Bearer hush1']],
  ]) {
    expect(await desk.allThree(form, variables)).not.toContain('hush');
    expect(desk.secrets.splice(0)).toEqual(thrice(sent));
  }
});

test('keeps a token among the headers to its own function, and out of what is copied', async ({ desk }) => {
  const mine = await desk.tryIt('mine');
  await mine.field('Headers').fill('Authorization: Bearer hush');
  const variables = { AUTHORIZATION_HEADER: 'Bearer hush' };
  await desk.allThree(await openForm(mine.page, 'Desk.open'), variables);
  expect(desk.secrets.splice(0)).toEqual(thrice([]));
  expect(await desk.allThree(mine, variables)).not.toContain('hush');
  expect(desk.secrets).toEqual(thrice(['Bearer hush']));
});

test("under farcall mock, copies a client call that gives the page's result", async ({
  visit,
  scratchFolder,
  cleanUp,
}) => {
  const { cwd, node } = terminalIn(scratchFolder());
  const contract = JSON.stringify(join(ROOT, 'tests/docs-page/desk-contract.ts'));
  writeFileSync(join(cwd, 'office.mts'), `export { deskApi as office } from ${contract};`);
  const command = [join(ROOT, 'packages/cli/bin.js'), 'mock', 'office.mts', '--port', '0'];
  const mock = await start(process.execPath, command, /http:\S+\/docs/, { cwd });
  cleanUp(mock.stop);
  const { press, answer, copied } = await openForm(await visit(mock.match), 'Desk.since');
  await press('Send');
  const shown = JSON.parse(await answer.locator('pre').textContent());
  expect(await node(await copied('client call'))).toEqual({ status: 0, stdout: `${shown}\n`, stderr: '' });
});

for (const look of LOOKS) {
  test(`has forms with no serious fault of access at ${look.viewport.width} in ${look.colorScheme}`, async ({
    desk,
  }) => {
    const { page, entry, press } = await desk.tryIt('remind', look);
    await entry.getByLabel('Kind of rich').selectOption({ index: 2 });
    await press('Add entry');
    await press('Send');
    for (const name of ['album', 'find', 'ours'])
      await (await openForm(page, `Desk.${name}`)).press('Copy as curl');
    await (await openForm(page, 'Desk.waits')).press('Send');
    await expectAccessible(page);
  });
}
