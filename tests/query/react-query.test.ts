import { createClient } from '@farcall/client';
import { createQueries, fieldErrors, hydration } from '@farcall/client/react-query';
import { implement } from '@farcall/server';
import { defineApi, mutation, query, RpcError } from '@farcall/shared';
import {
  dehydrate,
  hashKey,
  hydrate,
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from '@tanstack/react-query';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { aborted, cleanUp, failure, gate, serve } from '../support/serve.js';

const api = defineApi('Notes', {
  list: query({ args: [z.int().default(0)], returns: z.array(z.string()) }),
  echo: query({ args: [z.unknown()], returns: z.unknown() }),
  hang: query(),
  add: mutation({
    args: [z.object({ text: z.string().min(1, 'Say something'), tags: z.array(z.string()).optional() })],
    invalidates: ['list'],
  }),
  join: mutation({ args: [z.string(), z.string()], returns: z.string() }),
});

async function setUp() {
  const state = { notes: ['a', 'b', 'c'], signal: undefined, hold: undefined, reads: 0 };
  const service = implement(api).handlers({
    async list(from) {
      const page = state.notes.slice(from, from + 2);
      state.reads++;
      await state.hold;
      return page;
    },
    echo: (value) => value,
    hang({ signal }) {
      state.signal = signal;
      return aborted(signal);
    },
    add: ({ text }) => void state.notes.unshift(text),
    join: (a, b) => a + b,
  });
  const queries = createQueries(createClient(api, await serve({ services: [service] })));
  const client = new QueryClient({ defaultOptions: { ...hydration, queries: { retry: false } } });
  const mount = (Observer, options) => {
    const observer = new Observer(client, options);
    const unmount = observer.subscribe(() => {});
    cleanUp(unmount);
    return { observer, unmount, data: () => observer.getCurrentResult().data };
  };
  const mutate = (options, variables) => new MutationObserver(client, options).mutate(variables);
  return { state, queries, client, mount, mutate };
}

test('rich arguments have keys, and different values have different ones', async () => {
  const { queries, client } = await setUp();
  const values = [
    1n,
    2n,
    '1',
    new Map([[1, 2]]),
    new Map([[1, 3]]),
    new Set([1]),
    new Set([2]),
    [1],
    new Date(1),
    new Date(1).toISOString(),
  ];
  expect(new Set(values.map((value) => hashKey(queries.echo.queryKey(value)))).size).toBe(values.length);
  expect(
    await Promise.all(values.map((value) => client.fetchQuery(queries.echo.queryOptions(value)))),
  ).toEqual(values);
});

test('an argument that cannot travel fails its query, and not the render', async () => {
  const { queries, client } = await setUp();
  const options = queries.echo.queryOptions(new Date(Number.NaN));
  await expect(client.fetchQuery(options)).rejects.toMatchObject({ code: 'InvalidArguments' });
});

test('a key matches the whole API, one function, or given arguments', async () => {
  const { queries, client } = await setUp();
  await Promise.all(
    [queries.list.queryOptions(), queries.list.queryOptions(1), queries.echo.queryOptions(1)].map((options) =>
      client.prefetchQuery(options),
    ),
  );
  const count = (queryKey) => client.getQueryCache().findAll({ queryKey }).length;
  expect([queries.queryKey(), queries.list.queryKey(), queries.list.queryKey(1)].map(count)).toEqual([
    3, 2, 1,
  ]);
  expect(client.getQueryData(queries.list.queryKey(1))).toEqual(['b', 'c']);
});

test('a result of undefined is delivered as null', async () => {
  const { queries, client } = await setUp();
  expect(await client.fetchQuery(queries.echo.queryOptions(undefined))).toBe(null);
});

test("a plain and an infinite query are kept apart, and both are refreshed, beside the user's own onSuccess", async () => {
  const { queries, mount, mutate } = await setUp();
  const plain = mount(QueryObserver, { ...queries.list.queryOptions(0), select: (notes) => notes.join() });
  const paged = mount(
    InfiniteQueryObserver,
    queries.list.infiniteQueryOptions({
      args: (from) => [from],
      initialPageParam: 0,
      getNextPageParam: (_page, pages) => pages.length * 2,
    }),
  );
  await expect.poll(paged.data).toBeDefined();
  await paged.observer.fetchNextPage();
  const onSuccess = vi.fn();
  await mutate({ ...queries.add.mutationOptions(), onSuccess }, { text: 'new' });
  await expect
    .poll(() => [plain.data(), paged.data().pages])
    .toEqual([
      'new,a',
      [
        ['new', 'a'],
        ['b', 'c'],
      ],
    ]);
  expect(onSuccess).toHaveBeenCalledOnce();
});

test('a first load that predates a mutation is made again', async () => {
  const { state, queries, mount, mutate } = await setUp();
  state.hold = gate();
  const { data } = mount(QueryObserver, queries.list.queryOptions());
  await expect.poll(() => state.reads).toBe(1);
  await mutate(queries.add.mutationOptions(), { text: 'new' });
  state.hold.open();
  await expect.poll(data).toEqual(['new', 'a']);
});

test('a mutation with several arguments takes them as a list', async () => {
  const { queries, mutate } = await setUp();
  expect(await mutate(queries.join.mutationOptions(), ['a', 'b'])).toBe('ab');
});

test('skipToken holds a query back', async () => {
  const { queries, mount } = await setUp();
  expect(
    mount(QueryObserver, queries.list.queryOptions(skipToken)).observer.getCurrentResult(),
  ).toMatchObject({ fetchStatus: 'idle', data: undefined });
});

test('unmounting aborts the request', async () => {
  const { state, queries, mount } = await setUp();
  const { unmount } = mount(QueryObserver, queries.hang.queryOptions());
  await expect.poll(() => state.signal?.aborted).toBe(false);
  unmount();
  await expect.poll(() => state.signal.aborted).toBe(true);
});

test('rich values survive dehydrate, JSON and hydrate', async () => {
  const { queries, client } = await setUp();
  const value = new Map([[1n, new Date(5)]]);
  await client.prefetchQuery(queries.echo.queryOptions(value));
  const browser = new QueryClient({ defaultOptions: hydration });
  hydrate(browser, JSON.parse(JSON.stringify(dehydrate(client))));
  expect(browser.getQueryData(queries.echo.queryKey(value))).toEqual(value);
});

test("fieldErrors maps the server's issues to fields", async () => {
  const { queries, mutate } = await setUp();
  const error = await failure(mutate(queries.add.mutationOptions(), { text: '', tags: [1] }));
  expect(fieldErrors(error)).toEqual({
    text: 'Say something',
    'tags.0': expect.stringContaining('expected string'),
  });
  expect([fieldErrors(error, 1), fieldErrors(null)]).toEqual([{}, {}]);
});

test("fieldErrors reads a handler's issue, with or without the argument's index", () => {
  const issues = [
    { path: [0, 'title'], message: 'Taken' },
    { path: ['tags', 1], message: 'Unknown' },
    { path: [], message: 'Too late' },
  ];
  expect(fieldErrors(new RpcError('InvalidArguments', { issues }))).toEqual({
    title: 'Taken',
    'tags.1': 'Unknown',
    '': 'Too late',
  });
});
