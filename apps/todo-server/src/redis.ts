import type { FastifyBaseLogger } from 'fastify';
import { Redis } from 'ioredis';

/** Connects, and goes on reconnecting. The server also starts while Redis is down, since only live updates need it. */
export function connectRedis(url: string, log: FastifyBaseLogger): Redis {
  const redis = new Redis(url, { retryStrategy: (tries) => Math.min(tries * 100, 1000) });
  let reported = false;
  redis.on('ready', () => {
    reported = false;
  });
  redis.on('error', (error: Error) => {
    if (!reported) log.warn(`Redis cannot be reached (${error.message}). Live updates wait for it.`);
    reported = true;
  });
  return redis;
}
