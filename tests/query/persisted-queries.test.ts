// What TanStack Query does by itself: retries, pauses, persistence and structural sharing.
import { createClient } from '@farcall/client';
import { createQueries, hydration } from '@farcall/client/query';
import { implement } from '@farcall/server';
import { bytes, defineApi, mutation, query } from '@farcall/shared';
import {
  dehydrate,
  hashKey,
  hydrate,
  MutationObserver,
  onlineManager,
  QueryClient,
} from '@tanstack/react-query';
import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { failure, serve } from '../support/serve.js';

const Rich = z.object({
  tags: z.set(z.string()),
  sizes: z.map(z.string(), z.bigint()),
  at: z.date(),
  raw: bytes(),
});
const rich = (tag) => ({
  tags: new Set([tag]),
  sizes: new Map([['a', 1n]]),
  at: new Date(5),
  raw: Uint8Array.of(1),
});
const api = defineApi('Kept', {
  save: mutation({ args: [Rich], retrySafe: true }),
  count: mutation({ args: [z.bigint()], retrySafe: true }),
  attach: mutation({ args: [z.file()] }),
  rows: query({ returns: z.array(Rich) }),
  size: query({ args: [z.file()], returns: z.int() }),
  download: query({ returns: z.file() }),
});

async function setUp() {
  const state = { ran: [], answersToLose: 0, rows: [rich('a'), rich('b')] };
  const note = (value) => void state.ran.push(value);
  const service = implement(api).handlers({
    save: note,
    count: note,
    attach: note,
    rows: () => state.rows,
    size: (file) => file.size,
    download: () => new File(['x'], 'x'),
  });
  const lossy = async (url, init) => {
    const response = await fetch(url, init);
    if (state.answersToLose-- > 0) throw new TypeError('The answer was lost');
    return response;
  };
  const queries = createQueries(
    createClient(api, { ...(await serve({ services: [service] })), fetch: lossy }),
  );
  const newClient = () => new QueryClient({ defaultOptions: { ...hydration } });
  const client = newClient();
  function reloadWith(text) {
    const reloaded = newClient();
    for (const name of ['save', 'count', 'attach']) {
      const { mutationKey, ...options } = queries[name].mutationOptions();
      reloaded.setMutationDefaults(mutationKey, options);
    }
    hydrate(reloaded, JSON.parse(text));
    onlineManager.setOnline(true);
    return reloaded;
  }
  return {
    state,
    reloadWith,
    queries,
    client,
    mutate: (name, variables, more) =>
      new MutationObserver(client, { ...queries[name].mutationOptions(), ...more }).mutate(variables),
    /** Gives the function that loads the persisted state into a new page. */
    async persist() {
      await expect
        .poll(() =>
          client
            .getMutationCache()
            .getAll()
            .every(({ state }) => state.isPaused),
        )
        .toBe(true);
      const text = JSON.stringify(dehydrate(client));
      return () => reloadWith(text);
    },
  };
}
afterEach(() => onlineManager.setOnline(true));

test("TanStack's own retries of one mutate() share a key, and two mutate() do not", async () => {
  const { state, mutate } = await setUp();
  state.answersToLose = 2;
  await Promise.all([1n, 1n].map((value) => mutate('count', value, { retry: 2, retryDelay: 1 })));
  expect(state.ran).toEqual([1n, 1n]);
});

test.each([
  ['save', rich('a')],
  ['count', 5n],
])('%s, paused offline and persisted, arrives as given and runs once', async (name, variables) => {
  const { state, mutate, persist } = await setUp();
  onlineManager.setOnline(false);
  void mutate(name, variables);
  const reload = await persist();
  // As two tabs would, which share the storage.
  for (const _tab of [1, 2]) await reload().resumePausedMutations();
  expect(state.ran).toEqual([variables]);
});

test('a mutation that ran, lost its answer and was then persisted does not run again', async () => {
  const { state, mutate, persist } = await setUp();
  state.answersToLose = 1;
  const retry = () => onlineManager.setOnline(false) ?? true;
  void mutate('save', rich('a'), { retry, retryDelay: 1 });
  await expect.poll(() => state.ran.length).toBe(1);
  const reloaded = (await persist())();
  await reloaded.resumePausedMutations();
  expect([state.ran.length, reloaded.getMutationCache().getAll()[0].state.status]).toEqual([1, 'success']);
});

test('a persisted upload fails and says why', async () => {
  const { state, mutate, persist } = await setUp();
  onlineManager.setOnline(false);
  void mutate('attach', new File(['x'], 'x'));
  const [restored] = (await persist())().getMutationCache().getAll();
  expect([(await failure(restored.continue())).message, state.ran]).toEqual([
    expect.stringContaining('a file'),
    [],
  ]);
});

test('the key of a file is not that of another file after a reload', async () => {
  const keyAfterLoad = async () => {
    vi.resetModules();
    const loaded = await import('../../packages/client/src/query/keys.js');
    return hashKey(
      loaded.keyOfArguments({ api, name: 'size', definition: api.functions.size, args: [new File([], 'f')] }),
    );
  };
  expect(await keyAfterLoad()).not.toBe(await keyAfterLoad());
});

test('a file result is left out of a dehydrated cache', async () => {
  const { client, queries } = await setUp();
  await Promise.all(
    [queries.download, queries.rows].map((each) => client.prefetchQuery(each.queryOptions())),
  );
  expect(dehydrate(client).queries.map(({ queryKey }) => queryKey)).toEqual([['Kept', 'rows']]);
  expect(dehydrate(client, { shouldDehydrateQuery: () => true }).queries[0].state.data).toBeUndefined();
});

test('a row that is unchanged is the same object after a refetch', async () => {
  const { client, queries, state } = await setUp();
  const load = () =>
    client
      .prefetchQuery(queries.rows.queryOptions())
      .then(() => client.getQueryData(queries.rows.queryKey()));
  const first = await load();
  expect(await load()).toBe(first);
  for (const change of [
    { at: new Date(6) },
    { tags: new Set() },
    { sizes: new Map([['a', 2n]]) },
    { raw: Uint8Array.of(2) },
  ]) {
    state.rows[1] = { ...rich('b'), ...change };
    const rows = await load();
    expect(rows).toEqual(state.rows);
    expect(rows[0]).toBe(first[0]);
  }
});

test.each([
  ['that has been met before', true],
  ['that is first met by this very call', false],
])(
  'of two mutations with equal variables in a cache %s, the queued one is still run after a reload',
  async (_cache, isMet) => {
    const { state, client, queries, mutate, reloadWith } = await setUp();
    if (isMet) await client.prefetchQuery(queries.rows.queryOptions());
    const scope = { id: 'queue' };
    void new MutationObserver(client, { mutationFn: () => new Promise(() => {}), scope }).mutate();
    void mutate('count', 1n, { scope });
    await mutate('count', 1n);
    await reloadWith(JSON.stringify(dehydrate(client))).resumePausedMutations();
    expect(state.ran).toEqual([1n, 1n]);
  },
);

test.each([
  ['calls ours', (mutation) => hydration.dehydrate.shouldDehydrateMutation(mutation) || true],
  ['does not', () => true],
])(
  'mutations that are persisted in flight, by a filter that %s, each run once',
  async (_how, shouldDehydrateMutation) => {
    const { state, client, mutate, reloadWith } = await setUp();
    state.answersToLose = 2;
    for (const _each of [1, 2]) void mutate('count', 1n, { retry: 1, retryDelay: 60_000 });
    await expect.poll(() => state.ran.length).toBe(2);
    await expect.poll(() => state.answersToLose).toBe(0);
    const reloaded = reloadWith(JSON.stringify(dehydrate(client, { shouldDehydrateMutation })));
    await reloaded.resumePausedMutations();
    const ended = reloaded
      .getMutationCache()
      .getAll()
      .map((mutation) => mutation.state);
    expect([state.ran, ended.map(({ status }) => status)]).toEqual([
      [1n, 1n],
      ['success', 'success'],
    ]);
    expect(ended[0].farcall.key).not.toBe(ended[1].farcall.key);
  },
);

test('mutationOptions hands on onUploadProgress', async () => {
  const { client, queries } = await setUp();
  const heard = [];
  const file = new File(['x'], 'x');
  const options = queries.attach.mutationOptions({ onUploadProgress: (...told) => heard.push(told) });
  await new MutationObserver(client, options).mutate(file);
  expect(heard.at(-1)).toEqual([{ loaded: heard.at(-1)[0].total, total: expect.any(Number) }, file]);
});
