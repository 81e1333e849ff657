// A board of counters for each team, and a page that shows them.
import { createClients } from '@farcall/client';
import { createQueries, followLive } from '@farcall/client/query';
import { createLive, implement } from '@farcall/server';
import { RpcError } from '@farcall/shared';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { expect } from 'vitest';
import { cleanUp } from '../support/serve.js';
import { billingApi, boardApi } from './contract.js';

export const newData = () => ({ counts: new Map(), reads: [], afterRead: undefined });

const signedIn = (call, next) => {
  const team = call.headers.get('authorization');
  if (!team) throw new RpcError('Unauthorized');
  return next({ team });
};

/** `around` is middleware that stands outside that of `live`. */
export function board({ data = newData(), broker, around = (_call, next) => next() } = {}) {
  const live = createLive({ scope: (call) => call.context.team, broker });
  const read = async (call) => {
    const count = data.counts.get(call.context.team) ?? 0;
    data.reads.push(`${call.context.team} ${call.name}`);
    await data.afterRead?.();
    return count;
  };
  const signed = (api) => implement(api).use(around).use(live.middleware).use(signedIn);
  const services = [
    signed(boardApi).handlers({
      count: (_page, call) => read(call),
      cached: (_page, call) => read(call),
      shared: (_page, call) => read(call),
      untouched: read,
      add: ({ context: { team } }) => void data.counts.set(team, (data.counts.get(team) ?? 0) + 1),
      fail: () => Promise.reject(new RpcError('Conflict')),
      changes: live.subscribe,
    }),
    signed(billingApi).handlers({ usage: read }),
  ];
  return { data, live, services };
}

export function page(team, options) {
  const clients = createClients(
    { board: boardApi, billing: billingApi },
    { headers: { authorization: team }, ...options },
  );
  const queries = createQueries(clients);
  const client = new QueryClient({
    defaultOptions: { queries: { retry: false, staleTime: Number.POSITIVE_INFINITY } },
  });
  const [statuses, errors] = [[], []];
  return {
    client,
    queries,
    statuses,
    errors,
    add: clients.board.add,
    fail: clients.board.fail,
    /** Puts a query on screen, and gives the function that reads it. */
    show(queryOptions = queries.board.count.queryOptions()) {
      const observer = new QueryObserver(client, queryOptions);
      const hide = observer.subscribe(() => {});
      cleanUp(hide);
      return Object.assign(() => observer.getCurrentResult().data, { hide });
    },
    async follow() {
      const onStatus = (status) => statuses.push(status);
      cleanUp(
        followLive(client, queries.board.changes, { onStatus, onError: (error) => errors.push(error) }),
      );
      await expect.poll(() => statuses.length).toBeGreaterThan(0);
    },
  };
}
