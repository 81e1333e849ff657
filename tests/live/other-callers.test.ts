// A page beside other callers of its scope, and one whose own caller changes.
import { createClient } from '@farcall/client';
import { createQueries, followLive } from '@farcall/client/query';
import { createLive, implement } from '@farcall/server';
import { defineApi, invalidations, mutation, query, RpcError } from '@farcall/shared';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { cleanUp, gate, serve } from '../support/serve.js';
import { tracker } from './tracker.js';

async function followAndShow(queries, options) {
  const client = new QueryClient();
  const statuses = [];
  cleanUp(followLive(client, queries.changes, { onStatus: (status) => statuses.push(status) }));
  await expect.poll(() => statuses).toEqual(['live']);
  const observer = new QueryObserver(client, options);
  cleanUp(observer.subscribe(() => {}));
  return { statuses, shown: () => observer.getCurrentResult().data };
}

test('the changes of two services that were handed one idempotency key are both shown', async () => {
  const api = defineApi('Counter', {
    count: query({ returns: z.int() }),
    add: mutation({ retrySafe: true, invalidates: ['count'] }),
    changes: invalidations(),
  });
  let count = 0;
  const live = createLive({ scope: () => 'all' });
  const handlers = { count: () => count, add: () => void count++, changes: live.subscribe };
  // Each has a store of its own.
  const start = async () => {
    const { baseUrl } = await serve({ services: [implement(api).use(live.middleware).handlers(handlers)] });
    return createClient(api, { baseUrl });
  };
  const callers = [await start(), await start()];
  const queries = createQueries(callers[0]);
  const { shown } = await followAndShow(queries, queries.count.queryOptions());
  await expect.poll(shown).toBe(0);
  for (const [index, caller] of callers.entries()) {
    await caller.add.with({ headers: { 'idempotency-key': 'the-event-of-one-webhook' } })();
    await expect.poll(shown).toBe(index + 1);
  }
});

test('a stream that reconnects into another scope refreshes everything, however quiet that has been', async () => {
  const api = defineApi('Teams', { name: query({ returns: z.string() }), changes: invalidations() });
  let team = 'north';
  const live = createLive({ scope: () => [team, 'everyone'] });
  const services = [implement(api).handlers({ name: () => team, changes: live.subscribe })];
  const { baseUrl } = await serve({ services });
  let line = new AbortController();
  const cuttable = (url, init) =>
    fetch(url, { ...init, signal: AbortSignal.any([init.signal, line.signal]) });
  const queries = createQueries(createClient(api, { baseUrl, fetch: cuttable }));
  const { statuses, shown } = await followAndShow(queries, queries.name.queryOptions());
  await expect.poll(shown).toBe('north');

  team = 'south';
  line.abort(new TypeError('The line was cut'));
  line = new AbortController();
  await expect.poll(() => statuses).toEqual(['live', 'reconnecting', 'live']);
  await expect.poll(shown).toBe('south');
});

test("a mutation that has left the cache is not retried in the next user's name", async () => {
  const { page, state } = await tracker();
  let user = 'ann';
  const tab = page('', { headers: () => ({ 'x-page': user }) });
  const callers = [];
  const answer = gate();
  state.before = async (call) => {
    if (callers.push(call.headers.get('x-page')) > 1) return;
    await answer;
    throw new RpcError('Unavailable');
  };
  const ended = tab.mutate('add', 'Milk', { retry: 3, retryDelay: 0 }).catch((error) => error.code);
  await expect.poll(() => callers).toEqual(['ann']);
  user = 'bob';
  tab.client.getMutationCache().clear();
  answer.open();
  expect([await ended, callers]).toEqual(['Aborted', ['ann']]);
});
