import { once } from 'node:events';
import { connect as connectSocket, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { createTopic } from '@farcall/server';
import { redisBroker, redisIdempotencyStore } from '@farcall/server/redis';
import { Cluster, Redis } from 'ioredis';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { brokerOn, connect } from '../support/backends.js';
import { redisProgram, startRedis } from '../support/databases.js';
import { freePort } from '../support/processes.js';
import { cleanUp, failure, listen, settled } from '../support/serve.js';

async function ownRedis(...args) {
  const redis = await startRedis(args);
  cleanUp(redis.close);
  return redis.url;
}

function subscriber(topic, lastEventId) {
  const controller = new AbortController();
  cleanUp(() => controller.abort());
  return topic.subscribe({ signal: controller.signal, lastEventId }, { onStart: () => 0 });
}
const topicOn = (broker, name = 't') => createTopic(name, z.int(), { broker });

test('Sentinel with no failover detector is warned of', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  cleanUp(() => warn.mockRestore());
  const options = { sentinels: [{ host: '127.0.0.1', port: 1 }], name: 'main', lazyConnect: true };
  redisIdempotencyStore(new Redis({ ...options, failoverDetector: true }));
  expect(warn).not.toHaveBeenCalled();
  for (const make of [redisIdempotencyStore, redisBroker]) make(new Redis(options));
  expect(warn.mock.calls.map(([text]) => text.includes('failoverDetector: true'))).toEqual([true, true]);
});

describe.skipIf(!redisProgram)('on Redis', () => {
  test('an event whose reply is lost, and which is sent again, is stored once', async () => {
    const url = await ownRedis();
    let lost = 0;
    const proxy = createServer((near) => {
      const far = connectSocket(new URL(url).port, '127.0.0.1');
      let isPublish = false;
      near.on('data', (data) => {
        isPublish = data.includes('XADD');
        far.write(data);
      });
      far.on('data', (data) => (isPublish && !lost++ ? near.destroy() : near.write(data)));
      for (const socket of [near, far]) socket.on('error', () => {});
    });
    await topicOn(brokerOn((await listen(proxy)).replace('http', 'redis'))).publish(1);
    expect([lost, await connect(url).xlen('farcall:topic:t')]).toEqual([2, 1]);
  });

  test('a user with no right to channels publishes, and subscribers get it', { timeout: 4000 }, async () => {
    const url = await ownRedis();
    await connect(url).acl('SETUSER', 'app', 'on', '>secret', '~*', '+@all', 'resetchannels');
    const [here, there] = [0, 1].map(() => topicOn(brokerOn(url.replace('//', '//app:secret@'))));
    const events = subscriber(there);
    await events.next();
    const next = events.next();
    await settled(() => 0);
    await here.publish(1);
    expect((await next).value.value).toBe(1);
  });

  test('every key expires, but not that of a topic being read', async () => {
    const url = await ownRedis();
    const redis = connect(url);
    const topic = topicOn(brokerOn(url));
    await topic.publish(1);
    for (const key of await redis.keys('*')) expect(await redis.pttl(key)).toBeGreaterThan(0);
    const events = subscriber(topic);
    await events.next();
    await redis.pexpire('farcall:topic:t', 60_000);
    void events.next();
    await expect.poll(() => redis.pttl('farcall:topic:t')).toBeGreaterThan(60_000);
  });

  test('a subscriber that comes back after its events have expired is told so', async () => {
    const topic = topicOn(brokerOn(await ownRedis(), { ttlMs: 100 }));
    const { id } = (await subscriber(topic).next()).value;
    await topic.publish(1);
    await sleep(250);
    expect((await failure(subscriber(topic, id).next())).code).toBe('EventsMissed');
  });

  test('a cluster of three keeps records and topics', async () => {
    const nodes = [];
    for (const index of [0, 1, 2]) {
      const busPort = await freePort();
      const url = await ownRedis('--cluster-enabled', 'yes', '--cluster-port', `${busPort}`);
      const redis = connect(url);
      await redis.call('CLUSTER', 'ADDSLOTSRANGE', index * 5462, Math.min(index * 5462 + 5461, 16_383));
      await nodes[0]?.redis.call('CLUSTER', 'MEET', '127.0.0.1', new URL(url).port, busPort);
      nodes.push({ url, redis });
    }
    for (const { redis } of nodes)
      await expect.poll(() => redis.cluster('INFO'), { timeout: 20_000 }).toContain('cluster_state:ok');
    const cluster = new Cluster([nodes[0].url]);
    cleanUp(() => cluster.disconnect());
    await once(cluster, 'ready');
    const [store, broker] = [redisIdempotencyStore(cluster), redisBroker(cluster)];
    cleanUp(broker.close);

    for (const name of ['a', 'b', 'c', 'd', 'e', '{tag}f', 'g}']) {
      await (await store.claim(name, 'print')).finish('outcome');
      expect(await store.claim(name, 'print')).toMatchObject({ state: 'done', outcome: 'outcome' });
      const events = subscriber(topicOn(broker, name));
      await events.next();
      const next = events.next();
      await topicOn(broker, name).publish(1);
      expect((await next).value.value).toBe(1);
    }
    for (const { redis } of nodes) expect(await redis.dbsize()).toBeGreaterThan(0);
  });
});
