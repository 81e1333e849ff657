import { memoryBroker, memoryIdempotencyStore } from '@farcall/server';
import { redisBroker, redisIdempotencyStore } from '@farcall/server/redis';
import { Redis } from 'ioredis';
import { redisProgram, startRedis } from './databases.js';
import { cleanUp } from './serve.js';

export function connect(url) {
  const redis = new Redis(url, { retryStrategy: () => 50 }).on('error', () => {});
  cleanUp(() => redis.disconnect());
  return redis;
}

export function brokerOn(url, options) {
  const broker = redisBroker(connect(url), options);
  cleanUp(() => broker.close());
  return broker;
}

/** Memory and Redis, for the suites that both must pass. */
export async function backends() {
  const redis = redisProgram && (await startRedis());
  if (redis) cleanUp(redis.close);
  const fresh = (options) => ({ prefix: `${crypto.randomUUID()}:`, ...options });
  return [
    { name: 'memory', store: memoryIdempotencyStore, broker: memoryBroker },
    {
      name: 'Redis',
      missing: !redis,
      store: (options) => redisIdempotencyStore(connect(redis.url), fresh(options)),
      broker: (options) => brokerOn(redis.url, fresh(options)),
    },
  ];
}
