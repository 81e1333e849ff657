import { setTimeout as sleep } from 'node:timers/promises';
import { cache, createClient } from '@farcall/client';
import { createLive, memoryBroker } from '@farcall/server';
import { dehydrate, hydrate } from '@tanstack/react-query';
import { describe, expect, test } from 'vitest';
import { cleanUp, failure, gate, serve, settled } from '../support/serve.js';
import { TRANSPORTS } from '../support/transports.js';
import { board, page } from './board.js';
import { boardApi } from './contract.js';

/** Waits until no round of refetches is left. */
const quiet = async (data) => {
  await sleep(1100);
  await settled(() => data.reads.length);
  return data.reads.splice(0);
};

test.each(TRANSPORTS)(
  'over $name, a mutation refreshes what its scope shows, and nothing else',
  async ({ open }) => {
    const { data, services } = board();
    const transport = await open({ services });
    const [ann, bob, stranger] = ['north', 'north', 'south'].map((team) => page(team, { transport }));
    const { board: own, billing } = bob.queries;
    const shown = [
      bob.show(),
      bob.show(billing.usage.queryOptions()),
      bob.show(own.untouched.queryOptions()),
      stranger.show(),
    ];
    const hidden = bob.show(own.count.queryOptions(2));
    await Promise.all([bob.follow(), stranger.follow()]);
    await settled(() => data.reads.length);
    hidden.hide();
    data.reads.length = 0;

    await ann.add();
    await expect.poll(() => shown.map((read) => read())).toEqual([1, 1, 0, 0]);
    await settled(() => data.reads.length);
    expect(data.reads.sort()).toEqual(['north count', 'north usage']);
    await expect.poll(bob.show(own.count.queryOptions(2))).toBe(1);
  },
);

async function following(options, clientOptions) {
  const made = board(options);
  const server = await serve(made);
  const [reader, writer] = [clientOptions, {}].map((more) =>
    page('north', { baseUrl: server.baseUrl, ...more }),
  );
  const shown = reader.show();
  await reader.follow();
  await expect.poll(shown).toBe(0);
  await settled(() => made.data.reads.length);
  made.data.reads.length = 0;
  return { ...made, ...server, reader, writer, shown };
}

describe('no screen stays stale', () => {
  test('an announcement waits for the outermost middleware, and none is made if that fails', async () => {
    let commit = gate();
    const around = async (call, next) => {
      const passed = await next();
      if (call.name === 'add') await (await commit)();
      return passed;
    };
    const { data, writer, shown } = await following({ around });
    const failed = failure(writer.add());
    commit.open(() => Promise.reject(new Error('COMMIT failed')));
    await Promise.all([failed, failure(writer.fail())]);
    commit = gate();
    const added = writer.add();
    expect(await quiet(data)).toEqual([]);
    commit.open(() => {});
    await added;
    await expect.poll(shown).toBe(2);
  });

  test("after a change between a query's answer and the stream's opening", async () => {
    const reader = page('north', await serve(board()));
    const shown = reader.show();
    await expect.poll(shown).toBe(0);
    await reader.add();
    await reader.follow();
    await expect.poll(shown).toBe(1);
  });

  test.each([
    ['a refetch', ({ writer, shown }) => writer.add().then(() => shown), 2],
    ['a first load', ({ reader }) => reader.show(reader.queries.billing.usage.queryOptions()), 1],
  ])('after a change during %s', async (_what, begin, count) => {
    const made = await following();
    const hold = gate();
    made.data.afterRead = () => hold;
    const shown = await begin(made);
    await expect.poll(() => made.data.reads.length).toBe(1);
    await made.writer.add();
    await quiet(made.data);
    hold.open();
    await expect.poll(shown).toBe(count);
  });

  test('after data that predates the stream is hydrated', async () => {
    const { baseUrl, reader, writer, data } = await following();
    const before = page('north', { baseUrl });
    await before.client.prefetchQuery(before.queries.billing.usage.queryOptions());
    await writer.add();
    await quiet(data);
    hydrate(reader.client, dehydrate(before.client));
    await expect.poll(reader.show(reader.queries.billing.usage.queryOptions())).toBe(1);
  });

  test('after a query is hydrated that was still loading when it was dehydrated', async () => {
    const { baseUrl, reader, writer, data } = await following();
    const before = page('north', { baseUrl });
    const loading = before.client.prefetchQuery(before.queries.billing.usage.queryOptions());
    const state = dehydrate(before.client, { shouldDehydrateQuery: () => true });
    await loading;
    await writer.add();
    await quiet(data);
    hydrate(reader.client, state);
    await expect.poll(reader.show(reader.queries.billing.usage.queryOptions())).toBe(1);
  });

  test("after a proxy's 404 during a deploy", async () => {
    let refusals = 0;
    const proxy = (url, init) =>
      refusals-- > 0 ? Promise.resolve(new Response('', { status: 404 })) : fetch(url, init);
    const { app, reader } = await following({}, { fetch: proxy });
    refusals = 1;
    app.server.closeAllConnections();
    await expect.poll(() => reader.statuses).toEqual(['live', 'reconnecting', 'live']);
  });

  test('a slow query is shown even while changes never stop', async () => {
    const { data, writer, shown } = await following();
    data.afterRead = () => sleep(1300);
    const writing = setInterval(() => writer.add().catch(() => {}), 50);
    cleanUp(() => clearInterval(writing));
    await expect.poll(shown).toBeGreaterThan(0);
  });

  test.each([
    ['a short cut, which costs only what changed', 1000, []],
    ['missed events, which cost everything', 1, ['north untouched']],
  ])('after %s', async (_what, history, others) => {
    const { app, data, live, reader, shown } = await following({ broker: memoryBroker({ history }) });
    await expect.poll(reader.show(reader.queries.board.untouched.queryOptions())).toBe(0);
    data.reads.length = 0;
    app.server.closeAllConnections();
    data.counts.set('north', 5);
    for (const name of ['Board.count', 'Billing.usage'])
      expect(await live.invalidate([name], { scope: 'north' })).toBe(true);
    await expect.poll(shown).toBe(5);
    expect([(await quiet(data)).sort(), reader.statuses]).toEqual([
      ['north count', ...others],
      ['live', 'reconnecting', 'live'],
    ]);
  });

  test('after a broker that was down, which fails no mutation', async () => {
    const inner = memoryBroker();
    let isDown = false;
    const broker = {
      ...inner,
      publish: (...args) => (isDown ? Promise.reject(new Error('Down')) : inner.publish(...args)),
    };
    const { data, live, logs, writer, shown } = await following({ broker });
    isDown = true;
    await writer.add();
    await writer.add();
    expect([await live.invalidate(['Billing.usage'], { scope: 'north' }), await quiet(data)]).toEqual([
      false,
      [],
    ]);
    expect(logs.filter(({ level }) => level > 30)).toHaveLength(1);
    isDown = false;
    await expect.poll(shown).toBe(2);
  });

  test('a broker that hangs does not hold a mutation', async () => {
    const { writer, data } = await following({ broker: { ...memoryBroker(), publish: gate } });
    await writer.add();
    expect(data.counts.get('north')).toBe(1);
  });

  test("behind the client's own cache, and a CDN", async () => {
    const kept = new Map();
    const cdn = async (url, init) => {
      if (init.method !== 'GET' || !url.includes('shared')) return fetch(url, init);
      if (!kept.has(url)) kept.set(url, await fetch(url, init));
      return kept.get(url).clone();
    };
    const { reader, writer, shown } = await following(
      {},
      { fetch: cdn, middleware: [cache({ ttlMs: 600_000 })] },
    );
    const shared = reader.show(reader.queries.board.shared.queryOptions());
    await expect.poll(shared).toBe(0);
    await writer.add();
    await expect.poll(() => [shown(), shared()]).toEqual([1, 1]);
  });
});

test('a burst of 200 changes costs a few refetches', async () => {
  const { data, writer, shown } = await following();
  for (let round = 0; round < 20; round++) await Promise.all(Array.from({ length: 10 }, () => writer.add()));
  await expect.poll(shown).toBe(200);
  expect((await quiet(data)).length).toBeLessThanOrEqual(6);
});

test('an event holds names alone', async () => {
  const { baseUrl, writer } = await following();
  const events = createClient(boardApi, { baseUrl, headers: { authorization: 'north' } }).changes();
  await events.next();
  await writer.add();
  const { value } = await events.next();
  await events.return();
  expect(value.queries).toEqual(['Board.count', 'Board.cached', 'Board.shared', 'Billing.usage']);
  expect(JSON.stringify(value)).not.toContain('north');
});

test('a caller who is refused is told, and is not tried again', async () => {
  const reader = page(undefined, await serve(board()));
  await reader.follow();
  expect([reader.statuses, reader.errors[0].code]).toEqual([['failed'], 'Unauthorized']);
});

test('a missing scope is an error, never a broadcast', async () => {
  expect(() => createLive({})).toThrow('needs a scope');
  const live = createLive({ scope: () => undefined });
  await expect(live.subscribe({}).next()).rejects.toThrow('must be a string or a number');
  await expect(live.invalidate(['A.f'])).rejects.toThrow('must be a string or a number');
  await expect(live.invalidate(['f'], { scope: 1 })).rejects.toThrow('names with their API');
});
