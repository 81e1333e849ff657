import { createClient } from '@farcall/client';
import { createQueries } from '@farcall/client/react-query';
import { createLive, implement } from '@farcall/server';
import { createTransactions } from '@farcall/server/sql';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';

const Todo = z.object({ id: z.string(), done: z.boolean() });
export const api = defineApi('Todos', {
  get: query({ args: [z.string()], returns: Todo }),
  add: mutation({ args: [Todo], invalidates: [{ query: 'get', same: ['id'] }] }),
  watch: stream({ yields: Todo }),
});
export const client = createClient(api);
export const queries = createQueries(client);
export const options = () => queries.get.queryOptions('1');
export const pages = () =>
  queries.get.infiniteQueryOptions({
    args: (id: string) => [id],
    initialPageParam: '1',
    getNextPageParam: () => '2',
  });
export const adding = () => queries.add.mutationOptions();
export const patching = () => queries.get.patch({}, (todo) => todo);
export const filter = () => queries.get.queryFilter();
export const addingAtOnce = () => queries.add.mutationOptions({ optimistic: () => [patching()] });
export const watching = () => queries.watch.streamOptions();
export const addingLater = queries.add.mutationOptions;
export const builder = implement(api);
export const live = createLive({ scope: () => 'all' });
export const db = createTransactions({ dialect: 'sqlite', run: (work) => work('tx'), sql: () => [] });
export const inTransaction = builder.use(db.middleware);
export const store = db.store;
export const shop = defineApi(
  'Shop',
  {
    get: query({ returns: Todo, rest: { method: 'GET', path: '/', response: { headers: { ETag: 'id' } } } }),
  },
  { rest: { errors: { schema: z.string(), write: (problem) => problem.title } } },
);

// The one mistake.
builder.part({ get: async (id) => ({ id, done: 'no' }) });
