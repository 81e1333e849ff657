// Refreshes and patches beside data that no fetch of the page has brought: hydrated, restored, or set by hand.
import { RpcError } from '@farcall/shared';
import { dehydrate, hydrate } from '@tanstack/react-query';
import { expect, test } from 'vitest';
import { failure, gate } from '../support/serve.js';
import { statusesIn, titlesIn, tracker } from './tracker.js';

/** Keeps each mutation from its handler. The function that it gives refuses them. */
function holdMutations(state) {
  const held = gate();
  state.before = async (call) => {
    if (call.kind !== 'mutation') return;
    await held;
    throw new RpcError('Conflict');
  };
  return held.open;
}

test('a streamed render that predates a change does not count as a fetch of a query that is cached', async () => {
  const { page, state } = await tracker();
  const [ann, render] = [page('ann'), page('render')];
  await ann.follow();
  await ann.client.fetchQuery(ann.queries.list.queryOptions());
  const answer = gate();
  const old = structuredClone(state.issues);
  void render.client.prefetchQuery({
    ...render.queries.list.queryOptions(),
    queryFn: () => answer.then(() => old),
  });
  const streamed = dehydrate(render.client, { shouldDehydrateQuery: () => true });
  streamed.queries[0].dehydratedAt++;

  await page('bob').calls.setStatus({ issueId: 1, status: 1 });
  await expect.poll(() => ann.client.getQueryState(ann.queries.list.queryKey()).isInvalidated).toBe(true);
  hydrate(ann.client, streamed);
  const list = ann.show(ann.queries.list.queryOptions(), statusesIn);
  answer.open();
  await list.reaches('100');
});

test("what a query's own persister restores is refreshed, and what it fetches is not", async () => {
  const { page, state, reads } = await tracker();
  const ann = page('ann');
  await ann.follow();
  const stored = structuredClone(state.issues);
  await page('bob').calls.setStatus({ issueId: 1, status: 1 });
  await reads();
  const restoring = (data) => async (queryFn, context, query) =>
    (await (query.state.data === undefined && data)) || queryFn(context);
  const list = ann.show({ ...ann.queries.list.queryOptions(), persister: restoring(stored) }, statusesIn);
  ann.show({ ...ann.queries['all.count'].queryOptions(), persister: restoring(undefined) });
  await list.reaches('100');
  expect(await reads()).toEqual(['ann all.count', 'ann list']);
});

test("an infinite query that is patched before it is shown pages on by the server's cursor", async () => {
  const { page, state } = await tracker();
  const [ann, render] = [page('ann'), page('render')];
  const paging = ({ queries }) =>
    queries.list.infiniteQueryOptions({
      args: (after) => [{ after, limit: 2 }],
      initialPageParam: 0,
      getNextPageParam: (rows) => rows.at(-1)?.issueId,
    });
  await render.client.prefetchInfiniteQuery(paging(render));
  hydrate(ann.client, dehydrate(render.client));
  const refuse = holdMutations(state);
  const refused = failure(ann.mutate('add', 'Milk'));
  const paged = ann.show(paging(ann), ({ pages }) =>
    pages.map((rows) => rows.map((row) => row.issueId)).join(' '),
  );
  await paged.observer.fetchNextPage();
  expect(paged.shown).toEqual(['1,2,-1', '1,2,-1 3']);
  refuse();
  await refused;
});

test('a patch that fails does not stay in initialData that was taken from a patched query', async () => {
  const { page, state } = await tracker();
  const ann = page('ann');
  await ann.show(ann.queries.list.queryOptions(), statusesIn).reaches('000');
  const refuse = holdMutations(state);
  const refused = failure(ann.mutate('setStatus', { issueId: 1, status: 1 }));
  const initialData = () => ann.client.getQueryData(ann.queries.list.queryKey())[0];
  const one = ann.show(
    { ...ann.queries.get.queryOptions({ issueId: 1 }), initialData },
    ({ status }) => status,
  );
  refuse();
  await refused;
  await one.reaches(0);
});

test('nor in data that was read, changed and set by hand', async () => {
  const { page, state } = await tracker();
  const ann = page('ann');
  const list = ann.show(ann.queries.list.queryOptions(), titlesIn);
  await list.reaches('');
  const refuse = holdMutations(state);
  const refused = failure(ann.mutate('add', 'Milk'));
  const key = ann.queries.list.queryKey();
  ann.client.setQueryData(key, [...ann.client.getQueryData(key)]);
  refuse();
  await refused;
  await list.reaches('');
});

test("a filter of the user's persists the server's number, where another query shows the same as the patch", async () => {
  const { page, state } = await tracker();
  const ann = page('ann');
  ann.client.setQueryData(['before'], 4);
  await ann.show(ann.queries['all.count'].queryOptions()).reaches(3);
  const refuse = holdMutations(state);
  const refused = failure(ann.mutate('add', 'Milk'));
  ann.client.setQueryData(['after'], 4);
  const persisted = (shouldDehydrateQuery) =>
    dehydrate(ann.client, { shouldDehydrateQuery }).queries.map((query) => query.state.data);
  expect(persisted(() => true)).toEqual([4, 3, 4]);
  expect(persisted((query) => query.state.data && query.queryKey.length === 1)).toEqual([4, 4]);
  refuse();
  await refused;
});
