import { hydration } from '@farcall/client/query';
import { RpcError } from '@farcall/shared';
import { dehydrate, hydrate, MutationObserver, onlineManager } from '@tanstack/react-query';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { failure, gate, settled } from '../support/serve.js';
import { statusesIn, titlesIn, tracker } from './tracker.js';

afterEach(() => onlineManager.setOnline(true));

/** Ann shows the list. `hold` keeps her mutations from the handler, each until its gate is opened. */
async function setUp({ view = statusesIn, isLive = true, ...options } = {}) {
  const server = await tracker();
  const [ann, bob] = [server.page('ann', options), server.page('bob')];
  const list = ann.show(ann.queries.list.queryOptions(), view);
  if (isLive) await ann.follow();
  await expect.poll(() => list.shown.length).toBe(1);
  await server.reads();
  const hold = (stage = 'before') => {
    const gates = [];
    server.state[stage] = (call) => {
      if (call.kind === 'mutation' && call.headers.get('x-page') === 'ann')
        return gates[gates.push(gate()) - 1];
    };
    return async (index) => {
      await expect.poll(() => gates.length).toBeGreaterThan(index);
      const { open } = gates[index];
      return { open, refuse: () => open(Promise.reject(new RpcError('Conflict'))) };
    };
  };
  return { ...server, ann, bob, list, hold };
}

describe.each([{ isLive: true }, { isLive: false }])('with live queries: $isLive', (how) => {
  test.each(['add', 'addOnce'])('a new row of %s shows at once, and once, for one fetch', async (name) => {
    const { ann, list, reads } = await setUp({
      ...how,
      view: (rows) => rows.map((row) => row.issueId).join(),
    });
    const added = ann.mutate(name, 'Milk');
    expect(list.shown.at(-1)).toBe('1,2,3,-1');
    await added;
    expect([await reads(), list.shown]).toEqual([['ann list'], ['1,2,3', '1,2,3,-1', '1,2,3,4']]);
  });

  test('a patch that fails goes, and leaves the others standing', async () => {
    const { ann, list, hold } = await setUp(how);
    const held = hold();
    const first = failure(ann.mutate('setStatus', { issueId: 1, status: 1 }));
    const { refuse } = await held(0);
    const second = ann.mutate('setStatus', { issueId: 2, status: 2 });
    refuse();
    await first;
    (await held(1)).open();
    await second;
    await settled(() => ann.client.isFetching());
    expect(list.shown).toEqual(['000', '100', '120', '020']);
  });

  test('a fetch that has the new row before its mutation is answered does not show it twice', async () => {
    const { ann, list, hold, state } = await setUp({ ...how, view: titlesIn });
    const held = hold('after');
    const added = ann.mutate('addOnce', 'Milk');
    const { open } = await held(0);
    const refetched = list.observer.refetch();
    await settled(() => state.reads.length);
    open();
    await added;
    expect([titlesIn((await refetched).data), list.shown]).toEqual(['Milk', ['', 'Milk']]);
  });

  test("by TanStack's own recipe, a second mutation does not take back the first", async () => {
    const { ann, list, hold, reads } = await setUp(how);
    const held = hold();
    const { queryKey } = ann.queries.list.queryOptions();
    const recipe = {
      ...ann.queries.setStatus.mutationOptions(),
      async onMutate({ issueId, status }) {
        await ann.client.cancelQueries(ann.queries.list.queryFilter());
        ann.client.setQueryData(queryKey, (rows) =>
          rows.map((row) => (row.issueId === issueId ? { ...row, status } : row)),
        );
      },
      onSettled: () => void ann.client.invalidateQueries({ queryKey }),
    };
    const both = [1, 2].map((issueId) =>
      new MutationObserver(ann.client, recipe).mutate({ issueId, status: 5 }),
    );
    await held(1);
    (await held(0)).open();
    await reads();
    (await held(1)).open();
    await Promise.all(both);
    await reads();
    expect(list.shown).toEqual(['000', '500', '550']);
  });

  test('waitForRefresh ends with the fresh data, also for mutations in one scope', async () => {
    const { ann, list } = await setUp({ ...how, view: (rows) => rows.map((row) => row.issueId).join() });
    const shownAtEnd = [];
    const options = {
      waitForRefresh: true,
      scope: { id: 'one' },
      onSuccess: () => shownAtEnd.push(list.shown.at(-1)),
    };
    await Promise.all(['Milk', 'Tea'].map((title) => ann.mutate('add', title, options)));
    expect(shownAtEnd).toEqual(['1,2,3,4,-1', '1,2,3,4,5']);
  });

  test('after a success, a patch stays while the refresh fails, which is tried again', async () => {
    const { ann, list, state } = await setUp({ ...how, view: titlesIn });
    let failures = 2;
    state.before = (call) =>
      call.kind === 'query' && failures-- > 0 && Promise.reject(new RpcError('Unavailable'));
    await ann.mutate('add', 'Milk');
    await expect.poll(() => ann.client.getQueryData(ann.queries.list.queryKey()).at(-1).issueId).toBe(4);
    expect(list.shown).toEqual(['', 'Milk']);
  });

  test('a mutation whose answer is lost for good is found by a refresh', async () => {
    const lossy = async (url, init) => {
      const response = await fetch(url, init);
      if (url.endsWith('addOnce')) throw new TypeError('The answer was lost');
      return response;
    };
    const { ann, list } = await setUp({ ...how, view: titlesIn, fetch: lossy });
    expect((await failure(ann.mutate('addOnce', 'Milk'))).code).toBe('Network');
    await list.reaches('Milk');
  });
});

test.each([
  ['a patch', (ann) => ann.optionsOf('setStatus')],
  [
    "TanStack's recipe",
    ({ queries, client }) => ({
      ...queries.setStatus.mutationOptions(),
      onMutate: () =>
        void client.setQueryData(queries.list.queryKey(), ([first, ...rest]) => [
          { ...first, status: 1 },
          ...rest,
        ]),
    }),
  ],
])("a colleague's edit does not take back %s, and one round serves both", async (_what, optionsOf) => {
  const { ann, bob, list, hold, reads } = await setUp();
  const held = hold();
  const own = new MutationObserver(ann.client, optionsOf(ann)).mutate({ issueId: 1, status: 1 });
  const { open } = await held(0);
  await bob.calls.setStatus({ issueId: 2, status: 2 });
  expect(await reads()).toEqual([]);
  open();
  await own;
  expect([await reads(), list.shown]).toEqual([['ann list'], ['000', '100', '120']]);
});

test("a mutation that hangs holds a colleague's edit only for a while, and its patch lies over that", async () => {
  const { ann, bob, list, hold } = await setUp();
  const held = hold();
  const own = failure(ann.mutate('setStatus', { issueId: 1, status: 1 }));
  await bob.calls.setStatus({ issueId: 2, status: 2 });
  await list.reaches('120');
  (await held(0)).refuse();
  await own;
  expect(list.shown).toEqual(['000', '100', '120', '020']);
});

test('a patch covers the results with its inputs, also one that is first loaded meanwhile', async () => {
  const { ann, hold } = await setUp();
  const held = hold();
  const own = ann.mutate('setStatus', { issueId: 1, status: 1 });
  const [one, two] = [1, 2].map((issueId) =>
    ann.show(ann.queries.get.queryOptions({ issueId }), ({ status }) => status),
  );
  await Promise.all([one.reaches(1), two.reaches(0)]);
  (await held(0)).open();
  await own;
  await settled(() => ann.client.isFetching());
  expect([one.shown, two.shown]).toEqual([[1], [0]]);
  expect(() => ann.queries.get.patch({ isueId: 1 }, (issue) => issue)).toThrow(
    'Issues.get has no input "isueId"',
  );
});

test("a patch gets each result's own arguments, so a row goes only where its filter takes it", async () => {
  const { ann, hold } = await setUp();
  const ids = (rows) => rows.map((row) => row.issueId).join();
  const lists = [1, 9].map((after) => ann.show(ann.queries.list.queryOptions({ after }), ids));
  const paging = {
    args: (after) => [{ after, limit: 1 }],
    initialPageParam: 2,
    getNextPageParam: () => undefined,
  };
  lists.push(ann.show(ann.queries.list.infiniteQueryOptions(paging), ({ pages }) => ids(pages.flat())));
  await expect.poll(() => lists.map(({ shown }) => shown.length)).toEqual([1, 1, 1]);
  const held = hold();
  const withRow = (rows, _pageIndex, [filter]) => (filter?.after < 4 ? [...rows, { issueId: 4 }] : rows);
  const added = ann.mutate('add', 'Milk', { optimistic: () => [ann.queries.list.patch({}, withRow)] });
  expect(lists.map(({ shown }) => shown.at(-1))).toEqual(['2,3,4', '', '3,4']);
  (await held(0)).open();
  await added;
});

test('a first load is not kept back for as long as a new row is being retried', async () => {
  const { ann, state } = await setUp({ isLive: false });
  let isDown = true;
  state.before = (call) => {
    if (call.kind === 'mutation' && isDown) throw new RpcError('Unavailable');
  };
  const added = ann.mutate('add', 'Milk', { retry: true, retryDelay: 200 });
  const later = ann.show(ann.queries.list.queryOptions({ limit: 9 }), (rows) =>
    rows.map((row) => row.issueId).join(),
  );
  await later.reaches('1,2,3,-1');
  isDown = false;
  await added;
  await later.reaches('1,2,3,4');
  expect(later.shown).toHaveLength(2);
});

test("a further page is asked for by the server's cursor, and takes no patch into the server's data", async () => {
  const { ann, hold } = await setUp();
  const paging = ann.queries.list.infiniteQueryOptions({
    args: (after) => [{ after, limit: 2 }],
    initialPageParam: 0,
    getNextPageParam: (page) => page.at(-1)?.issueId,
  });
  const paged = ann.show(paging, ({ pages }) =>
    pages.map((rows) => rows.map((row) => row.issueId)).join(' '),
  );
  await paged.reaches('1,2');
  const held = hold();
  const own = failure(ann.mutate('add', 'Milk'));
  await paged.observer.fetchNextPage();
  (await held(0)).refuse();
  await own;
  expect(paged.shown).toEqual(['1,2', '1,2,-1', '1,2,-1 3', '1,2 3']);
});

test('a cancelled fetch does not bring back a patch that has failed', async () => {
  const { ann, list, state } = await setUp();
  const [mutating, reading] = [gate(), gate()];
  state.before = (call) => (call.kind === 'query' ? reading : mutating);
  const own = failure(ann.mutate('setStatus', { issueId: 1, status: 1 }));
  void list.observer.refetch();
  mutating.open(Promise.resolve().then(() => Promise.reject(new RpcError('Conflict'))));
  mutating.catch(() => {});
  await own;
  await ann.client.cancelQueries();
  expect(list.shown).toEqual(['000', '100', '000']);
});

test("setQueryData changes the server's data beneath a patch", async () => {
  const { ann, list } = await setUp({ view: titlesIn });
  onlineManager.setOnline(false);
  void ann.mutate('add', 'Milk');
  ann.client.setQueryData(ann.queries.list.queryKey(), (rows) => [...rows, { title: 'Tea' }]);
  ann.client.getMutationCache().clear();
  expect(list.shown).toEqual(['', 'Milk', 'Tea,Milk', 'Tea']);
});

test('a patch that throws is reported once, and the write goes out', async () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => report.mockRestore());
  const { ann, list } = await setUp({ view: titlesIn });
  await ann.mutate('add', 'Milk', {
    optimistic: () => [false, ann.queries.list.patch({}, (rows) => rows.nothing.length)],
  });
  await list.reaches('Milk');
  expect(report).toHaveBeenCalledOnce();
});

test("TanStack's own options are composed with ours", async () => {
  const { ann } = await setUp();
  const onSuccess = vi.fn();
  await ann.mutate('add', 'Milk', { onMutate: (title) => `before ${title}`, onSuccess });
  expect(onSuccess.mock.calls[0].slice(1, 3)).toEqual(['Milk', 'before Milk']);
});

describe('offline', () => {
  test.each([
    ['hydration', hydration, undefined],
    ['no options', {}, undefined],
    ['a filter of its own', hydration, { shouldDehydrateQuery: () => true }],
  ])(
    "a patch shows, and a cache that is persisted with %s holds the server's data",
    async (_how, defaults, options) => {
      const { ann, list, state } = await setUp({ view: titlesIn, defaults });
      const count = ann.show(ann.queries['all.count'].queryOptions());
      await count.reaches(3);
      onlineManager.setOnline(false);
      const added = ann.mutate('add', 'Milk');
      const persisted = dehydrate(ann.client, options).queries.map((query) => query.state.data);
      expect([list.shown.at(-1), count.shown.at(-1), persisted]).toEqual(['Milk', 4, [state.issues, 3]]);
      onlineManager.setOnline(true);
      await added;
      await settled(() => ann.client.isFetching());
      expect([list.shown, count.shown]).toEqual([
        ['', 'Milk'],
        [3, 4],
      ]);
    },
  );

  test('a restored mutation has its patch again', async () => {
    const { ann, page, state } = await setUp({ isLive: false });
    onlineManager.setOnline(false);
    void ann.mutate('add', 'Milk');
    const text = JSON.stringify(dehydrate(ann.client));
    ann.client.getMutationCache().clear();

    const reloaded = page('ann');
    const { mutationKey, ...options } = reloaded.optionsOf('add');
    reloaded.client.setMutationDefaults(mutationKey, options);
    hydrate(reloaded.client, JSON.parse(text));
    await reloaded.follow();
    const list = reloaded.show(reloaded.queries.list.queryOptions(), titlesIn);
    expect(list.shown).toEqual(['Milk']);
    onlineManager.setOnline(true);
    await expect
      .poll(() => reloaded.client.getQueryData(reloaded.queries.list.queryKey()).at(-1).issueId)
      .toBe(4);
    expect([list.shown, state.issues.length]).toEqual([['Milk'], 4]);
  });
});
