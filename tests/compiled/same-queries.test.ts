import assert from 'node:assert';
import { createClient, createClients } from '@farcall/client';
import { createQueries, followLive, hydration } from '@farcall/client/query';
import { createLive, implement } from '@farcall/server';
import { defineApi, invalidations, mutation, query } from '@farcall/shared';
import {
  dehydrate,
  hydrate,
  MutationObserver,
  onlineManager,
  QueryClient,
  QueryObserver,
} from '@tanstack/react-query';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { cleanUp, serve } from '../support/serve.js';
import { VALUES } from '../support/value-table.js';
import { compile, echoApi } from './twins.js';

const Id = z.int().meta({ title: 'id' });
const Card = z.object({ id: z.int(), due: z.date(), votes: z.map(z.string(), z.bigint()) });
const cardOf = (id) => ({ id, due: new Date(5), votes: new Map([['yes', 1n]]) });

const cardsApi = defineApi('Cards', {
  card: query({ args: [Id], returns: Card }),
  column: query({
    args: [z.object({ column: z.int(), since: z.date().optional() })],
    returns: z.array(Card),
  }),
  byTitle: mutation({ args: [z.string(), Id], invalidates: [{ query: 'card', same: ['id'] }] }),
  byField: mutation({
    args: [z.object({ column: z.int() })],
    invalidates: [{ query: 'column', same: ['column'] }],
  }),
  byResult: mutation({ returns: Card, invalidates: [{ query: 'card', same: ['id'] }] }),
  postpone: mutation({ args: [z.date()], returns: z.date(), retrySafe: true }),
  acrossApis: mutation({ args: [Id], invalidates: [{ query: 'Votes.count', same: ['id'] }, 'column'] }),
  changes: invalidations(),
});
const votesApi = defineApi('Votes', { count: query({ args: [Id], returns: z.int() }) });
const SOURCE = { cards: cardsApi, votes: votesApi };

/** A server with the real contracts, and a page with the compiled ones. */
async function setUp() {
  const live = createLive({ scope: () => 'all' });
  const services = [
    implement(cardsApi)
      .use(live.middleware)
      .handlers({
        card: cardOf,
        column: () => [cardOf(1)],
        byTitle() {},
        byField() {},
        byResult: () => cardOf(2),
        postpone: (due) => due,
        acrossApis() {},
        changes: live.subscribe,
      }),
    implement(votesApi).handlers({ count: (id) => id }),
  ];
  const { baseUrl } = await serve({ services });
  const { module } = await compile(SOURCE);
  const real = createClients(SOURCE, { baseUrl });
  const queries = createQueries(createClients({ ...module }, { baseUrl }));
  return { real, queries, client: newQueryClient() };
}

function newQueryClient() {
  const client = new QueryClient({ defaultOptions: { ...hydration, queries: { staleTime: Infinity } } });
  cleanUp(() => client.clear());
  return client;
}

const optionsOf = ({ cards, votes }) => ({
  card1: cards.card.queryOptions(1),
  card2: cards.card.queryOptions(2),
  column1: cards.column.queryOptions({ column: 1, since: new Date(5) }),
  column2: cards.column.queryOptions({ column: 2 }),
  count1: votes.count.queryOptions(1),
  count2: votes.count.queryOptions(2),
});

const loadAll = (client, queries) =>
  Promise.all(Object.values(optionsOf(queries)).map((options) => client.fetchQuery(options)));

const staleIn = (client, queries) =>
  Object.entries(optionsOf(queries))
    .filter(([, { queryKey }]) => client.getQueryState(queryKey).isInvalidated)
    .map(([name]) => name);

const CHANGES = [
  ['byTitle', ['a', 1], ['card1']],
  ['byField', [{ column: 2 }], ['column2']],
  ['byResult', [], ['card2']],
  ['acrossApis', [2], ['column1', 'column2', 'count2']],
];

test('query keys are equal, for each value of the table', async () => {
  const rows = Object.entries(VALUES).filter(([name]) => name !== 'bigTree');
  const apis = Object.fromEntries(rows.map(([name, { schema }]) => [name, echoApi(name, schema, z.null())]));
  const { compiled, module } = await compile(apis);
  expect(compiled).toHaveLength(rows.length - 1);
  for (const name of compiled) {
    const keysOf = (api) =>
      VALUES[name].pairs.map(([sent]) => createQueries(createClient(api)).echo.queryKey(sent));
    assert.deepStrictEqual(keysOf(module[name]), keysOf(apis[name]));
  }
});

describe.each(CHANGES)('%s invalidates only what it narrows to', (name, args, stale) => {
  test("as the page's own mutation", async () => {
    const { queries, client } = await setUp();
    await loadAll(client, queries);
    const variables = args.length > 1 ? args : args[0];
    await new MutationObserver(client, queries.cards[name].mutationOptions()).mutate(variables);
    expect(staleIn(client, queries)).toEqual(stale);
  });

  test('as a change that the server announces', async () => {
    const { real, queries, client } = await setUp();
    const statuses = [];
    cleanUp(followLive(client, queries.cards.changes, { onStatus: (status) => statuses.push(status) }));
    await expect.poll(() => statuses).toContain('live');
    await loadAll(client, queries);
    await real.cards[name](...args);
    await expect.poll(() => staleIn(client, queries)).toEqual(stale);
  });
});

test('a page hydrates what a server rendered with the real contract, and fetches none of it', async () => {
  const { real, queries, client } = await setUp();
  const rendering = newQueryClient();
  const rendered = await loadAll(rendering, createQueries(real));
  hydrate(client, JSON.parse(JSON.stringify(dehydrate(rendering))));

  const observers = Object.values(optionsOf(queries)).map((options) => new QueryObserver(client, options));
  for (const observer of observers) cleanUp(observer.subscribe(() => {}));
  expect(observers.map((observer) => observer.getCurrentResult().data)).toEqual(rendered);
  expect(rendered[0]).toEqual(cardOf(1));
  expect(client.isFetching()).toBe(0);
});

test.each(['real', 'compiled'])(
  'a patch gets the arguments of a hydrated query that is not shown as they were given: %s contract',
  async (kind) => {
    const { real, queries: compiled, client } = await setUp();
    const { cards } = kind === 'real' ? createQueries(real) : compiled;
    const rendering = newQueryClient();
    const given = [[{ column: 1, since: new Date(5) }], [{ column: 2 }], [{ column: 3, since: new Date(6) }]];
    await rendering.fetchQuery(cards.column.queryOptions(...given[0]));
    await rendering.fetchQuery(cards.column.queryOptions(...given[1]));
    await rendering.fetchInfiniteQuery(
      cards.column.infiniteQueryOptions({ args: () => given[2], initialPageParam: 0, getNextPageParam() {} }),
    );
    hydrate(client, JSON.parse(JSON.stringify(dehydrate(rendering))));
    const keys = () => structuredClone(client.getQueriesData({}).map(([key]) => key));
    const before = keys();

    const seen = new Map();
    const note = (rows, _pageIndex, args) => seen.set(args[0].column, args) && rows;
    const options = cards.byTitle.mutationOptions({ optimistic: () => [cards.column.patch({}, note)] });
    await new MutationObserver(client, options).mutate(['a', 1]);
    expect([...seen.values()]).toEqual(given);
    expect(keys()).toEqual(before);
  },
);

test('a persisted mutation is resumed through the codec that `hydration` brings, and says so without it', async () => {
  const { queries, client } = await setUp();
  vi.stubGlobal('FARCALL_COMPILED', true);
  onTestFinished(() => vi.unstubAllGlobals());
  onTestFinished(() => onlineManager.setOnline(true));
  const { mutationKey, ...options } = queries.cards.postpone.mutationOptions();
  onlineManager.setOnline(false);
  void new MutationObserver(client, { mutationKey, ...options }).mutate(new Date(5));
  await expect.poll(() => client.getMutationCache().getAll()[0].state.isPaused).toBe(true);
  const stored = JSON.stringify(dehydrate(client));
  onlineManager.setOnline(true);

  const resumeIn = (next) => {
    next.setMutationDefaults(mutationKey, options);
    hydrate(next, JSON.parse(stored));
    return next.getMutationCache().getAll()[0].continue();
  };
  expect(await resumeIn(newQueryClient())).toEqual(new Date(5));
  await expect(resumeIn(new QueryClient())).rejects.toThrow('give the QueryClient `hydration`');
});
