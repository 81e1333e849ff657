import { readFileSync } from 'node:fs';
import { createClient, isTransient, retry } from '@farcall/client';
import { createQueries, persistMutations } from '@farcall/client/query';
import { implement } from '@farcall/server';
import { defineApi, mutation, query, RpcError } from '@farcall/shared';
import { dehydrate, hydrate, MutationObserver, onlineManager, QueryClient } from '@tanstack/react-query';
import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { serve } from '../support/serve.js';
import { gate } from '../support/waiting.js';

const Note = z.object({ text: z.string(), at: z.date().optional(), tags: z.set(z.string()).optional() });
const api = defineApi('Notes', {
  list: query({ returns: z.array(z.string()) }),
  add: mutation({ args: [Note], retrySafe: true, errors: { Full: { status: 409 } }, invalidates: ['list'] }),
  addPlainly: mutation({ args: [Note] }),
  attach: mutation({ args: [z.file().optional()], retrySafe: true }),
});

function newStorage(items = new Map()) {
  return {
    items,
    get length() {
      return items.size;
    },
    // Newest first, since a browser promises no order.
    key: (index) => [...items.keys()].toReversed()[index] ?? null,
    getItem: (name) => items.get(name) ?? null,
    setItem: (name, text) => void items.set(name, text),
    removeItem: (name) => void items.delete(name),
  };
}

async function setUp(storage = newStorage()) {
  const ran = [];
  function add(note, call) {
    if (note.text === 'refused') throw call.error('Full');
    ran.push(note);
  }
  const handlers = { list: () => ran.map(({ text }) => text), add, addPlainly: add, attach() {} };
  const served = await serve({ services: [implement(api).handlers(handlers)] });

  /** A page whose line is `open` or `down`, or goes silent `before` or `after` the server has a mutation. */
  function openPage(
    line,
    { names = ['add', 'addPlainly', 'attach'], middleware = [], hydrated = {}, ...options } = {},
  ) {
    async function through(url, init) {
      if (line === 'open' || /list/.test(url)) return fetch(url, init);
      if (line === 'down') throw new TypeError('No connection');
      if (line === 'after') await fetch(url, init);
      return gate();
    }
    const queries = createQueries(createClient(api, { ...served, middleware, fetch: through }));
    const client = new QueryClient();
    const ended = [];
    for (const name of names) {
      const { mutationKey, ...defaults } = queries[name].mutationOptions({
        retry: (_, error) => isTransient(error),
        retryDelay: 5,
        scope: { id: 'notes' },
        optimistic: (note) => [
          name === 'add' && queries.list.patch({}, (rows) => [...new Set([...rows, note.text])]),
        ],
        onSettled: (_value, error, note, _context, { meta }) => void ended.push([error?.code, note, meta]),
      });
      client.setMutationDefaults(mutationKey, defaults);
    }
    hydrate(client, hydrated);
    persistMutations(client, { storage, ...options });
    const mutate = (name, variables, meta) =>
      new MutationObserver(client, { mutationKey: queries[name].mutationOptions().mutationKey, meta })
        .mutate(variables)
        .catch(() => {});
    return { client, queries, mutate, ended };
  }
  return { ran, storage, openPage };
}

const texts = (notes) => notes.map(({ text }) => text);

afterEach(() => {
  vi.useRealTimers();
  onlineManager.setOnline(true);
});

test.for(['before', 'after'])(
  'resumes in order, and once, what was cut %s the server had it',
  async (line) => {
    const { ran, storage, openPage } = await setUp();
    const first = { text: 'a', at: new Date(5), tags: new Set(['x']) };
    const page = openPage(line);
    page.mutate('add', first, { since: new Date(7) });
    for (const text of ['b', 'refused', 'c']) page.mutate('add', { text });
    expect(storage.length).toBe(4);
    await expect.poll(() => ran.length).toBe(line === 'after' ? 1 : 0);

    const { ended } = openPage('open');
    await expect.poll(() => storage.length).toBe(0);
    expect(ran).toEqual([first, { text: 'b' }, { text: 'c' }]);
    expect(ended.map(([code]) => code)).toEqual([undefined, undefined, 'Full', undefined]);
    expect(ended[0]).toEqual([undefined, first, { since: new Date(7) }]);
  },
);

test('shows the patches of what it has resumed', async () => {
  const { openPage } = await setUp();
  openPage('before').mutate('add', { text: 'waiting' });
  const { client, queries } = openPage('before');
  await client.prefetchQuery(queries.list.queryOptions());
  expect(client.getQueryData(queries.list.queryKey())).toEqual(['waiting']);
});

test("keeps each tab's mutations, and runs once what two tabs resume", async () => {
  const { ran, storage, openPage } = await setUp();
  const tabs = [openPage('before'), openPage('before')];
  for (const [index, tab] of tabs.entries()) tab.mutate('add', { text: `tab ${index}` });
  const later = [openPage('open'), openPage('open')];
  await expect.poll(() => later.map(({ ended }) => ended.length)).toEqual([2, 2]);
  expect([texts(ran).sort(), storage.length]).toEqual([['tab 0', 'tab 1'], 0]);
});

test("does not send another user's mutations, or resume one twice in a page", async () => {
  const { storage, openPage } = await setUp();
  openPage('before', { prefix: 'ann' }).mutate('add', { text: 'hers' });
  expect(openPage('open', { prefix: 'an' }).client.isMutating()).toBe(0);
  const { client } = openPage('before', { prefix: 'ann' });
  persistMutations(client, { storage, prefix: 'ann' });
  expect(client.isMutating()).toBe(1);
  client.clear();
  expect(storage.length).toBe(0);
});

test.for(['before', 'after'])("resumes once what TanStack's persister brings too, %s it", async (when) => {
  const { ran, storage, openPage } = await setUp();
  onlineManager.setOnline(false);
  const first = openPage('before');
  first.mutate('add', { text: 'both' });
  const persisted = JSON.parse(JSON.stringify(dehydrate(first.client)));

  const { client, ended } = openPage('open', { hydrated: when === 'before' ? persisted : {} });
  if (when === 'after') hydrate(client, persisted);
  expect(client.isMutating()).toBe(1);
  onlineManager.setOnline(true);
  await client.resumePausedMutations();
  await expect.poll(() => storage.length).toBe(0);
  expect([texts(ran), ended.length]).toEqual([['both'], 1]);
});

test("stores the next user's mutations under that user's prefix alone", async () => {
  const { storage, openPage } = await setUp();
  const { client, mutate } = openPage('before', { prefix: 'ann' });
  client.clear();
  persistMutations(client, { storage, prefix: 'bob' });
  mutate('add', { text: 'his' });
  expect([...storage.items.keys()].map((name) => name.split('.')[0])).toEqual(['bob']);
});

test('stops retrying once the cache has been cleared', async () => {
  const { client, mutate, ended } = (await setUp()).openPage('down');
  const done = mutate('add', { text: 'hers' });
  await expect.poll(() => client.getMutationCache().getAll()[0].state.failureCount).toBeGreaterThan(1);
  client.clear();
  await done;
  expect(ended.map(([code]) => code)).toEqual(['Aborted']);
});

test('gives up on what was sent before the server forgot its key, but sends what never left', async () => {
  const { ran, storage, openPage } = await setUp();
  const page = openPage('after');
  for (const text of ['sent', 'queued']) page.mutate('add', { text });
  await expect.poll(() => ran.length).toBe(1);
  // A page that is offline sends nothing, so it makes nothing older.
  onlineManager.setOnline(false);
  openPage('before');
  onlineManager.setOnline(true);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 25 * 60 * 60 * 1000 });
  const { ended } = openPage('open');
  await expect.poll(() => storage.length).toBe(0);
  expect(ended.map(([code, { text }]) => [code, text])).toEqual([
    ['OutcomeUnknown', 'sent'],
    [undefined, 'queued'],
  ]);
  expect(texts(ran)).toEqual(['sent', 'queued']);
});

test('stores neither a file nor a mutation with no key', async () => {
  const { storage, openPage } = await setUp();
  const onError = vi.fn();
  const page = openPage('before', { onError });
  page.mutate('attach', new File(['x'], 'x'));
  page.mutate('addPlainly', { text: 'a' });
  expect(storage.length).toBe(0);
  page.mutate('attach', undefined);
  expect([storage.length, onError.mock.calls]).toEqual([1, []]);
});

test('sends a mutation that a full storage refuses, and says so', async () => {
  const full = new Error('full');
  const { ran, openPage } = await setUp(
    Object.assign(newStorage(), {
      setItem: vi.fn().mockImplementation(() => {
        throw full;
      }),
    }),
  );
  const onError = vi.fn();
  await openPage('open', { onError }).mutate('add', { text: 'a' });
  expect([texts(ran), onError.mock.calls[0]]).toEqual([['a'], [full]]);
});

test('leaves alone what it cannot read, or has no defaults for', async () => {
  const { storage, openPage } = await setUp();
  openPage('before').mutate('add', { text: 'a' });
  const [[name, text]] = storage.items;
  storage.setItem(`${name}2`, JSON.stringify({ ...JSON.parse(text), v: 2, key: `${JSON.parse(text).key}2` }));
  for (const junk of ['{', 'null', '{"v":1}']) storage.setItem(`farcall.mutation.${junk}`, junk);
  expect(openPage('open', { names: [] }).client.isMutating()).toBe(0);
  expect(openPage('before').client.isMutating()).toBe(1);
  expect(storage.length).toBe(5);
});

test('resumes the records of format 1', async () => {
  const items = JSON.parse(
    readFileSync(new URL('../stored/fixtures/mutation-records-v1.json', import.meta.url)),
  );
  const { ran, storage, openPage } = await setUp(newStorage(new Map(Object.entries(items))));
  openPage('open', { maxAgeMs: Number.POSITIVE_INFINITY });
  await expect.poll(() => storage.length).toBe(0);
  expect(ran).toEqual([{ text: 'a', at: new Date(5), tags: new Set(['x']) }, { text: 'b' }]);
});

test('gives up in a page that has stayed open until the server forgot the key', async () => {
  const { client, mutate, ended } = (await setUp()).openPage('down');
  mutate('add', { text: 'before the weekend' });
  await expect.poll(() => client.getMutationCache().getAll()[0].state.failureCount).toBeGreaterThan(0);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 25 * 60 * 60 * 1000 });
  await expect.poll(() => ended.map(([code]) => code)).toEqual(['OutcomeUnknown']);
});

test.for(['after', 'open'])('does not repeat what another tab sent long ago, on a line %s', async (line) => {
  const { ran, storage, openPage } = await setUp();
  onlineManager.setOnline(false);
  const asleep = openPage('open');
  asleep.mutate('add', { text: 'a' });
  await expect.poll(() => asleep.client.getMutationCache().getAll()[0].state.isPaused).toBe(true);
  onlineManager.setOnline(true);
  openPage(line);
  await expect.poll(() => [ran.length, storage.length]).toEqual([1, line === 'open' ? 0 : 1]);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 25 * 60 * 60 * 1000 });
  await asleep.client.resumePausedMutations();
  await expect.poll(() => asleep.ended.map(([code]) => code)).toEqual(['OutcomeUnknown']);
  expect(ran).toHaveLength(1);
});

test('keeps the order when the clock is set back', async () => {
  const { ran, storage, openPage } = await setUp();
  const page = openPage('before');
  page.mutate('add', { text: 'a' });
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() - 60_000 });
  page.mutate('add', { text: 'b' });
  openPage('before').mutate('add', { text: 'c' });
  openPage('open');
  await expect.poll(() => storage.length).toBe(0);
  expect(texts(ran)).toEqual(['a', 'b', 'c']);
});

test('gives up between two attempts of one call, too', async () => {
  const { ran, openPage } = await setUp();
  async function loseAnswerAndSleep(call, next) {
    await next(call);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 25 * 60 * 60 * 1000 });
    throw new RpcError('Network');
  }
  const middleware = [retry({ baseDelayMs: 1 }), loseAnswerAndSleep];
  const { mutate, ended } = openPage('open', { middleware });
  await mutate('add', { text: 'a' });
  expect([ended.map(([code]) => code), ran.length]).toEqual([['OutcomeUnknown'], 1]);
});
