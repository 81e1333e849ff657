import { setMaxListeners } from 'node:events';
import { createClient } from '@farcall/client';
import { createTopic, implement } from '@farcall/server';
import { redisIdempotencyStore } from '@farcall/server/redis';
import { defineApi, mutation } from '@farcall/shared';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { brokerOn, connect } from '../support/backends.js';
import { redisProgram, startRedis } from '../support/databases.js';
import { cleanUp, failure, gate, serve, settled } from '../support/serve.js';

const api = defineApi('Pay', {
  safe: mutation({ returns: z.int(), retrySafe: true }),
  plain: mutation({ returns: z.int() }),
});

async function ownRedis() {
  const redis = await startRedis();
  cleanUp(redis.close);
  return redis;
}

async function payServer(url, handler) {
  const connection = connect(url);
  const store = redisIdempotencyStore(connection, { leaseMs: 600 });
  const { baseUrl } = await serve({
    services: [implement(api).handlers({ safe: handler, plain: () => 0 })],
    idempotency: { store },
  });
  return { connection, client: createClient(api, { baseUrl, headers: { 'idempotency-key': 'k' } }) };
}

describe.skipIf(!redisProgram)('several servers on one Redis', () => {
  test('run a call once, even one that outlasts its lease', async () => {
    const { url } = await ownRedis();
    let runs = 0;
    const handler = () => new Promise((resolve) => setTimeout(resolve, 1500, ++runs));
    const servers = [await payServer(url, handler), await payServer(url, handler)];
    expect(await Promise.all(servers.map(({ client }) => client.safe()))).toEqual([1, 1]);
  });

  test('answer OutcomeUnknown for a key whose server is gone, and do not run it again', async () => {
    const { url } = await ownRedis();
    const entered = gate();
    const dying = await payServer(url, () => entered.open() ?? gate());
    dying.client.safe().catch(() => {});
    await entered;
    dying.connection.disconnect();
    const { client } = await payServer(url, () => 1);
    expect(await failure(client.safe())).toMatchObject({ code: 'OutcomeUnknown', status: 409 });
  });

  test('fail retrySafe calls while Redis is down, go on with others, and remember after a restart', async () => {
    const redis = await ownRedis();
    let runs = 0;
    const { client } = await payServer(redis.url, () => ++runs);
    await client.safe();
    await redis.kill();
    expect((await failure(client.safe.with({ headers: { 'idempotency-key': 'new' } })())).code).toBe(
      'Unavailable',
    );
    expect(await client.plain()).toBe(0);
    await redis.restart();
    await expect.poll(() => client.safe()).toBe(1);
    expect(runs).toBe(1);
  });

  test('read a record of version 1, and run nothing for one that they cannot read', async () => {
    const { url } = await ownRedis();
    const { client, connection } = await payServer(url, () => 1);
    const fingerprint =
      'lcubT4TO/xMsx6h12MGSv0mXAWqTnuZBQcH9YowOhzg= uWuV8mH24VQlXuIMzoTEMrQ5HoFlqxO7nXSKCDG1Cjo=';
    await connection.hset('farcall:idempotency:k', {
      v: 1,
      fingerprint,
      owner: 'o',
      lease: 0,
      outcome: '{"v":1,"headers":[],"json":"7"}',
    });
    expect(await client.safe()).toBe(7);
    await connection.hset('farcall:idempotency:k', { v: 2 });
    expect((await failure(client.safe())).code).toBe('OutcomeUnknown');
  });

  test('share a topic over one reading connection each, resumable on either', async () => {
    const { url } = await ownRedis();
    const [one, two] = [0, 1].map(() => createTopic('t', z.int(), { broker: brokerOn(url) }));
    const controller = new AbortController();
    cleanUp(() => controller.abort());
    const { signal } = controller;
    setMaxListeners(0, signal);
    const readers = Array.from({ length: 200 }, () => two.subscribe({ signal }, { onStart: () => 0 }));
    await Promise.all(readers.map((reader) => reader.next()));
    const waiting = Promise.all(readers.map((reader) => reader.next()));
    await settled(() => 0);
    await one.publish(1);
    const [{ value: event }] = await waiting;
    // One for each broker's commands, one that reads, and the one that asks.
    expect((await connect(url).client('LIST')).trim().split('\n')).toHaveLength(4);
    await two.publish(2);
    expect((await one.subscribe({ signal, lastEventId: event.id }).next()).value.value).toBe(2);
  });

  test('tell a subscriber when Redis has lost its data', async () => {
    const { url } = await ownRedis();
    const topic = createTopic('t', z.int(), { broker: brokerOn(url) });
    await topic.publish(1);
    const reader = topic.subscribe({ signal: new AbortController().signal }, { onStart: () => 0 });
    await reader.next();
    await topic.publish(2);
    await connect(url).flushall();
    await topic.publish(3);
    expect((await failure(reader.next())).code).toBe('EventsMissed');
  });
});
