// Work is counted in turns of the event loop and in commands, and never timed.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { cache, createClient } from '@farcall/client';
import { createLive, implement, memoryBroker, memoryIdempotencyStore } from '@farcall/server';
import { redisBroker } from '@farcall/server/redis';
import { defineApi, query, stream } from '@farcall/shared';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { connect } from '../support/backends.js';
import { redisProgram, startRedis } from '../support/databases.js';
import { cleanUp, gate, serve } from '../support/serve.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Counts, and keeps the most that was counted within one turn. */
function perTurn() {
  const counter = { total: 0, most: 0, now: 0 };
  const count = () => {
    if (!counter.now++) void nextTurn().then(() => Object.assign(counter, { now: 0 }));
    counter.total++;
    counter.most = Math.max(counter.most, counter.now);
  };
  return Object.assign(counter, { count });
}

const api = defineApi('Load', {
  busy: stream({ yields: z.int() }),
  echo: query({ args: [z.int()], returns: z.int() }),
});

test('200 generators that never wait, on two servers, share one budget and all go on', async () => {
  const steps = perTurn();
  const moved = new Set();
  const allOpen = gate();
  const service = implement(api).handlers({
    echo: (value) => value,
    async *busy(call) {
      yield 0;
      await allOpen;
      yield 0;
      while (true) {
        // Holds the thread for at least 2 ms, so a slower machine makes fewer steps in a turn, and never more.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
        steps.count();
        moved.add(call);
        yield 0;
      }
    },
  });
  const servers = [await serve({ services: [service] }), await serve({ services: [service] })];
  const clients = servers.map(({ baseUrl }) => createClient(api, { baseUrl }));
  const streams = times(200, (index) => clients[index % 2].busy()[Symbol.asyncIterator]());
  cleanUp(() => Promise.all(streams.map((each) => each.return())));
  await Promise.all(streams.map((each) => each.next()));
  allOpen.open();
  await expect.poll(() => moved.size).toBe(200);
  steps.most = 0;
  moved.clear();
  expect(await clients[0].echo(1)).toBe(1);
  await expect.poll(() => moved.size).toBe(200);
  expect(steps.most).toBeLessThanOrEqual(10);
});

test('the subscribers of many topics and brokers are woken a few to a turn', async () => {
  const wakes = perTurn();
  const brokers = times(20, () => memoryBroker());
  for (const broker of brokers) times(100, (index) => broker.watch(`${index}`, wakes.count));
  for (const broker of brokers) times(100, (index) => broker.publish(`${index}`, ''));
  await expect.poll(() => wakes.total).toBe(2000);
  expect(wakes.most).toBeLessThanOrEqual(200);
});

test('a scope that the broker always refuses does not hold back the others', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  cleanUp(() => vi.restoreAllMocks());
  const taken = [];
  let isDown = true;
  async function publish(topic) {
    if (isDown || topic.endsWith(':0')) throw new Error('Refused');
    taken.push(topic);
  }
  const live = createLive({ scope: () => 0, broker: { ...memoryBroker(), publish } });
  expect(await live.invalidate(['Load.echo'], { scope: times(500, (index) => index) })).toBe(false);
  isDown = false;
  await expect.poll(() => taken.length).toBe(499);
});

// Each new walk of a Map or a Set passes all the entries that were deleted from its front.
test.each([
  [
    'idempotency store',
    () => {
      const store = memoryIdempotencyStore({ maxRecords: 50 });
      return async (index) => (await store.claim(`${index}`, '')).finish('');
    },
  ],
  [
    'broker',
    () => {
      const broker = memoryBroker({ maxSize: 50 * 205 });
      return (index) => broker.publish(`${index}`, '');
    },
  ],
  [
    'cache',
    () => {
      const transport = async () => ({ status: 200, headers: new Headers(), value: 0 });
      return createClient(api, { transport, middleware: [cache({ maxEntries: 50, ttlMs: 60_000 })] }).echo;
    },
  ],
])('a full %s makes room without walking its entries', async (_name, make) => {
  const add = make();
  for (let index = 0; index < 100; index++) await add(index);
  const walks = [Map, Set].flatMap(({ prototype }) =>
    [Symbol.iterator, 'keys', 'values', 'entries'].map((method) => vi.spyOn(prototype, method)),
  );
  for (let index = 100; index < 200; index++) await add(index);
  const walked = walks.flatMap((walk) => walk.mock.contexts);
  vi.restoreAllMocks();
  expect(walked.filter(({ size }) => size > 40 && size < 60)).toHaveLength(0);
});

describe.skipIf(!redisProgram)('on Redis', () => {
  async function countedBroker(options) {
    const server = await startRedis(['--appendfsync', 'no']);
    cleanUp(server.close);
    const redis = connect(server.url);
    const commands = { underWay: 0, most: 0 };
    const send = redis.eval.bind(redis);
    redis.eval = (...args) => {
      commands.most = Math.max(commands.most, ++commands.underWay);
      return send(...args).finally(() => commands.underWay--);
    };
    const broker = redisBroker(redis, options);
    cleanUp(() => broker.close());
    await redis.ping();
    return { server, redis, broker, commands };
  }

  test('an outage is probed with one scope, and all that changed is then announced a few at a time', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    cleanUp(() => vi.restoreAllMocks());
    const { server, redis, broker, commands } = await countedBroker();
    const publish = vi.spyOn(broker, 'publish');
    const live = createLive({ scope: () => 0, broker });
    await server.kill();
    expect(await live.invalidate(['Load.echo'], { scope: times(3000, (index) => index) })).toBe(false);
    publish.mockClear();
    await expect.poll(() => publish.mock.calls.length).toBeGreaterThan(0);
    expect(publish.mock.calls.length).toBeLessThan(5);

    commands.most = 0;
    await server.restart();
    await expect.poll(async () => (await redis.keys('farcall:topic:*')).length).toBe(3000);
    expect(commands.most).toBeLessThanOrEqual(210);
  });

  test('idle topics are polled a few to a turn, and each is heard again after a restart', async () => {
    const { server, redis, broker } = await countedBroker();
    const wakes = perTurn();
    const woken = new Set();
    const watch = (index) =>
      broker.watch(`${index}`, () => {
        wakes.count();
        woken.add(index);
      });
    times(1000, watch);
    await expect.poll(() => woken.size).toBe(1000);
    await server.kill();
    woken.clear();
    await expect.poll(() => woken.size, { timeout: 20_000 }).toBe(1000);
    expect(wakes.most).toBeLessThanOrEqual(200);
    await server.restart();
    await expect.poll(async () => (await redis.pubsub('CHANNELS')).length).toBe(1000);
  });

  test('many reads go a few at a time, and fail together once Redis does not answer', async () => {
    const { redis, broker, commands } = await countedBroker({ timeoutMs: 1000 });
    const readAll = () => Promise.allSettled(times(3000, (index) => broker.read(`${index}`, '1-1')));
    expect(new Set((await readAll()).map(({ value }) => value))).toEqual(new Set(['missed']));
    expect(commands.most).toBeLessThanOrEqual(210);
    await redis.client('PAUSE', 20_000);
    expect(new Set((await readAll()).map(({ status }) => status))).toEqual(new Set(['rejected']));
    expect(commands.underWay).toBeLessThanOrEqual(210);
  });
});
