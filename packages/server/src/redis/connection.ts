import type { Redis } from 'ioredis';

export interface RedisOptions {
  /** Starts every key and channel. Default: `farcall:`. */
  prefix?: string;
  /** How long a command may take before Redis counts as down. Default: 2,000 ms. */
  timeoutMs?: number;
}

/** Runs a command, and fails quickly while Redis is away: by default ioredis would hold it until Redis is back. */
export function commandRunner(redis: Redis, { timeoutMs = 2000 }: RedisOptions) {
  return async <Value>(command: () => Promise<Value>): Promise<Value> => {
    if (/^(reconnecting|close|end)$/.test(redis.status))
      throw new Error(`Redis is not connected (${redis.status}).`);
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`Redis did not answer within ${timeoutMs} ms.`)), timeoutMs);
    });
    return Promise.race([command(), late]).finally(() => clearTimeout(timer));
  };
}
