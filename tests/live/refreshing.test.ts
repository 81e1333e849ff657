import { join } from 'node:path';
import { createClient } from '@farcall/client';
import { createQueries, followLive } from '@farcall/client/query';
import { createLive, implement } from '@farcall/server';
import { localTransport } from '@farcall/server/local';
import { defineApi, invalidations, mutation, query, RpcError } from '@farcall/shared';
import { dehydrate, hydrate, MutationObserver, onlineManager, QueryClient } from '@tanstack/react-query';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { Random } from '../../packages/server/src/samples/random.js';
import { ROOT } from '../support/programs.js';
import { cleanUp, gate, scratchFolder, settled } from '../support/serve.js';
import { statusesIn, tracker } from './tracker.js';

const showIssue = (page, issueId) => [
  page.show(page.queries.get.queryOptions({ issueId }), ({ status }) => status),
  page.show(page.comments.of.queryOptions(issueId)),
];

test('an edit fetches its own item on each page, once, and no other', async () => {
  const { page, reads } = await tracker();
  const [ann, bob, cat] = ['ann', 'bob', 'cat'].map((name) => page(name));
  const shown = [showIssue(ann, 1), showIssue(ann, 3), showIssue(bob, 1), showIssue(cat, 2)].flat();
  await Promise.all([ann, bob, cat].map((each) => each.follow()));
  await reads();
  await new MutationObserver(ann.client, ann.queries.setStatus.mutationOptions()).mutate({
    issueId: 1,
    status: 7,
  });
  expect(await reads()).toEqual(['ann get', 'ann of', 'bob get', 'bob of']);
  expect(shown.map((each) => each.shown.at(-1))).toEqual([7, 7, 0, 0, 7, 7, 0, 0]);
});

test('a page that loads in a quiet scope fetches each query once', async () => {
  const { page, reads } = await tracker();
  await page('bob').calls.add('Milk');
  await reads();
  const ann = page('ann');
  const [shown] = showIssue(ann, 1);
  await shown.reaches(0);
  await ann.follow();
  expect(await reads()).toEqual(['ann get', 'ann of']);
});

test('a query with a dot in its name is refreshed', async () => {
  const { page } = await tracker();
  const ann = page('ann');
  const count = ann.show(ann.queries['all.count'].queryOptions());
  await Promise.all([ann.follow(), count.reaches(3)]);
  await page('bob').calls.add('Milk');
  await count.reaches(4);
});

test('a refresh that fails while the stream stays up is tried again, but not one that is refused', async () => {
  const { page, state, reads } = await tracker();
  const ann = page('ann');
  const [issue] = showIssue(ann, 1);
  await ann.follow();
  await reads();
  const tries = { get: 0, of: 0 };
  state.before = ({ kind, name }) => {
    if (kind === 'query' && ++tries[name] <= 2) throw new RpcError(name === 'get' ? 'Internal' : 'NotFound');
  };
  await page('bob').calls.setStatus({ issueId: 1, status: 7 });
  await issue.reaches(7);
  expect([tries, ann.statuses]).toEqual([{ get: 3, of: 1 }, ['live']]);
});

test('a first load that fails in an outage is tried again, but not one that is refused or broken', async () => {
  const { page, state } = await tracker();
  const ann = page('ann');
  await ann.follow();
  const codes = { get: 'Unavailable', of: 'NotFound', list: 'Internal' };
  const tries = { get: 0, of: 0, list: 0 };
  state.before = ({ name }) => {
    if (++tries[name] <= 2) throw new RpcError(codes[name]);
  };
  ann.show(ann.comments.of.queryOptions(1));
  ann.show(ann.queries.list.queryOptions());
  await ann.show(ann.queries.get.queryOptions({ issueId: 1 }), ({ title }) => title).reaches('issue 1');
  expect([tries, ann.statuses]).toEqual([{ get: 3, of: 1, list: 1 }, ['live']]);
});

test('a fetch that is tried again waits as long as Retry-After asks', async () => {
  const { page, state } = await tracker();
  const ann = page('ann');
  await ann.follow();
  const triedAt = [];
  state.before = (call) => {
    if (triedAt.push(Date.now()) > 1) return;
    call.responseHeaders.set('retry-after', '1');
    throw new RpcError('TooManyRequests');
  };
  const { shown } = ann.show(ann.queries['all.count'].queryOptions());
  await expect.poll(() => shown, { timeout: 5000 }).toEqual([3]);
  expect(triedAt[1] - triedAt[0]).toBeGreaterThanOrEqual(1000);
});

test('a failed fetch is not tried again off screen, when disabled, for a further page, or once the page stops following', async () => {
  const { page, state } = await tracker();
  const [ann, bob] = [page('ann'), page('bob')];
  await ann.follow();
  const stop = followLive(bob.client, bob.queries.changes);
  const paging = { args: (after) => [{ after, limit: 1 }], initialPageParam: 0, getNextPageParam: () => 1 };
  const list = ann.show(ann.queries.list.infiniteQueryOptions(paging), ({ pages }) => pages.length);
  await list.reaches(1);
  await settled(() => state.reads.length);
  const tries = [];
  state.before = (call, [{ issueId } = {}]) => {
    tries.push(issueId ?? call.name);
    if (issueId !== 5 || tries.filter((each) => each === 5).length < 3) throw new RpcError('Unavailable');
  };
  const issue = ({ queries }, issueId) => queries.get.queryOptions({ issueId });
  await list.observer.fetchNextPage();
  await ann.client.prefetchQuery(issue(ann, 1));
  await ann.show({ ...issue(ann, 2), enabled: false }).observer.refetch();
  const hidden = ann.show(issue(ann, 3));
  await hidden.observer.refetch();
  hidden.hide();
  await bob.show(issue(bob, 4)).observer.refetch();
  stop();
  // Its two pauses outlast the first of any other.
  ann.show(issue(ann, 5));
  await expect.poll(() => tries, { timeout: 5000 }).toEqual(['list', 1, 2, 3, 4, 5, 5, 5]);
});

test('a prefetch of stale data that a mutation overtakes gives the new value', async () => {
  const { page, state } = await tracker();
  const ann = page('ann');
  const options = { ...ann.queries.list.queryOptions(), staleTime: 0 };
  await ann.client.prefetchQuery(options);
  const hold = gate();
  state.after = (call) => call.kind === 'query' && hold;
  const prefetched = ann.client.fetchQuery(options);
  await expect.poll(() => state.reads.length).toBe(2);
  await new MutationObserver(ann.client, ann.queries.setStatus.mutationOptions()).mutate({
    issueId: 1,
    status: 7,
  });
  hold.open();
  expect(statusesIn(await prefetched)).toBe('700');
});

test("a removed member's screen empties", async () => {
  const { page, state, live, reads } = await tracker();
  const ann = page('ann');
  const shown = showIssue(ann, 1);
  await ann.follow();
  await reads();
  state.isMember = false;
  await live.invalidate(['Issues.list'], { scope: 'all' });
  await Promise.all(shown.map((each) => each.reaches(undefined)));
  expect([ann.statuses, shown[0].observer.getCurrentResult().error.code]).toEqual([
    ['live', 'failed'],
    'Forbidden',
  ]);
});

test("the page's other queries, and those of another server, are left alone", async () => {
  const { page, reads } = await tracker();
  const ann = page('ann');
  const fetched = [];
  const own = { queryKey: ['weather', 'today'], queryFn: async () => fetched.push('weather') };
  ann.show(own);
  ann.show(createQueries(ann.calls, { keyPrefix: ['eu'] }).list.queryOptions());
  await reads();
  await ann.follow();
  await page('bob').calls.add('Milk');
  expect([await reads(), fetched]).toEqual([[], ['weather']]);
});

test('followLive and hydration of another copy of the package work with these queries', async () => {
  const outfile = join(scratchFolder(), 'copy.mjs');
  await build({
    entryPoints: [join(ROOT, 'packages/client/src/query/index.ts')],
    bundle: true,
    format: 'esm',
    outfile,
  });
  const copy = await import(outfile);
  const { page, state } = await tracker();
  const open = () => page('ann', { library: copy, defaults: copy.hydration });
  const ann = open();
  const list = ann.show(ann.queries.list.queryOptions(), statusesIn);
  await list.reaches('000');
  await page('bob').calls.setStatus({ issueId: 1, status: 1 });
  await ann.follow();
  await list.reaches('100');

  const offline = open();
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  const { mutationKey, ...options } = offline.queries.add.mutationOptions();
  void new MutationObserver(offline.client, { mutationKey, ...options }).mutate('Milk');
  const text = JSON.stringify(dehydrate(offline.client));
  onlineManager.setOnline(true);
  const reloaded = open();
  reloaded.client.setMutationDefaults(mutationKey, options);
  hydrate(reloaded.client, JSON.parse(text));
  await Promise.all([offline, reloaded].map(({ client }) => client.resumePausedMutations()));
  expect(state.issues).toHaveLength(4);
});

test('narrowing spares no result that has really changed, whatever form its inputs have', async () => {
  const random = new Random(`narrowing ${process.env.SEED ?? 1}`);
  const uuid = '0f8fad5b-d9cb-469f-a165-70867728950e';
  const VALUES = {
    id: [uuid, uuid.toUpperCase(), uuid.replace('0f', '1f')],
    day: [new Date(0), new Date(86_400_000)],
    at: ['2026-01-01T12:00:00Z', '2026-01-01T14:00:00+02:00', '2026-01-02T12:00:00Z'],
    big: [1n, 2n ** 70n],
    list: [null, 'home', 'work'],
    tags: [['a'], ['a', 'b'], ['c']],
    page: [1, 2],
  };
  const Inputs = z
    .object({
      id: z.uuid(),
      day: z.date(),
      at: z.iso.datetime({ offset: true }),
      big: z.bigint(),
      list: z.string().nullable(),
      tags: z.array(z.string()),
      page: z.int(),
    })
    .partial();
  const names = Object.keys(VALUES);
  // What the inputs mean to the server, with no help from the library. One that is left out, or `null`, is any.
  const overlap = {
    id: (a, b) => a.toLowerCase() === b.toLowerCase(),
    day: (a, b) => +a === +b,
    at: (a, b) => Date.parse(a) === Date.parse(b),
    tags: (a, b) => a.some((tag) => b.includes(tag)),
  };
  const touches = (asked, changed) =>
    names.every(
      (name) =>
        asked[name] == null ||
        changed[name] == null ||
        (overlap[name] ?? Object.is)(asked[name], changed[name]),
    );
  const some = () =>
    Object.fromEntries(
      names.flatMap((name) => (random.pick([0, 0, 1]) ? [[name, random.pick(VALUES[name])]] : [])),
    );

  const api = defineApi('Narrow', {
    read: query({ args: [Inputs], returns: z.int() }),
    narrow: mutation({ args: [Inputs], invalidates: [{ query: 'read', same: names }] }),
    byResult: mutation({
      args: [z.object({ to: Inputs })],
      returns: Inputs,
      invalidates: [{ query: 'read', same: names }],
    }),
    plain: mutation({ invalidates: ['read'] }),
    changes: invalidations(),
  });
  const live = createLive({ scope: () => 'all' });
  const handlers = {
    read: () => 1,
    narrow() {},
    byResult: ({ to }) => to,
    plain() {},
    changes: live.subscribe,
  };
  const transport = localTransport({ services: [implement(api).use(live.middleware).handlers(handlers)] });
  const queries = createQueries(createClient(api, { transport }));
  const [own, other] = [new QueryClient(), new QueryClient()];
  const statuses = [];
  cleanUp(followLive(other, queries.changes, { onStatus: (status) => statuses.push(status) }));
  await expect.poll(() => statuses).toEqual(['live']);

  const cached = Array.from({ length: 60 }, some).map((inputs) => ({
    calls: [inputs],
    options: queries.read.queryOptions(inputs),
  }));
  const paging = { args: (page) => [{ page }], initialPageParam: 1, getNextPageParam: () => 2 };
  cached.push({
    calls: [{ page: 1 }, { page: 2 }],
    options: { ...queries.read.infiniteQueryOptions(paging), pages: 2 },
  });
  // It has no inputs, so every change reaches it, and it tells when one has.
  const sentinel = queries.read.queryOptions({});
  const isStale = (client, { queryKey }) => client.getQueryState(queryKey).isInvalidated;

  let spared = 0;
  for (let round = 0; round < 10; round++) {
    for (const client of [own, other]) {
      const load = (options) =>
        options.pages ? client.fetchInfiniteQuery(options) : client.fetchQuery(options);
      await Promise.all([sentinel, ...cached.map(({ options }) => options)].map(load));
    }
    const changed = round === 1 ? { page: 2 } : some();
    const name = round ? random.pick(['narrow', 'byResult']) : 'plain';
    await new MutationObserver(own, queries[name].mutationOptions()).mutate(
      name === 'byResult' ? { to: changed } : changed,
    );
    await expect.poll(() => isStale(other, sentinel)).toBe(true);
    for (const { calls, options } of cached) {
      const mustRefresh = name === 'plain' || calls.some((asked) => touches(asked, changed));
      const marks = [own, other].map((client) => isStale(client, options));
      if (mustRefresh) expect({ calls, changed, marks }).toEqual({ calls, changed, marks: [true, true] });
      spared += marks.filter((mark) => !mark).length;
    }
  }
  expect(spared).toBeGreaterThan(50);
  await settled(() => other.isFetching());
});
