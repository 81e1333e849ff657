import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Claim, DEFAULT_TTL_MS, type IdempotencyStore } from '../idempotency/store.js';
import { type AnyRedis, commandRunner, type RedisOptions } from './connection.js';

interface RedisStoreOptions extends RedisOptions {
  /** How long a record is kept. Default: 24 hours. */
  ttlMs?: number;
  /** How long after its last sign of life a server that holds a key counts as dead. Default: 10,000 ms. */
  leaseMs?: number;
}

// A record is a hash: v (1), fingerprint, owner, lease (until when the owner counts as alive), outcome.
// Leases are on Redis's clock, so the servers' clocks need not agree.
const NOW = `local time = redis.call('TIME') local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

// A claim that ioredis sends twice finds its own owner, and is still the claim.
const CLAIM = `${NOW}
local v, fingerprint, owner, lease, outcome =
  unpack(redis.call('HMGET', KEYS[1], 'v', 'fingerprint', 'owner', 'lease', 'outcome'))
if not v then
  redis.call('HSET', KEYS[1], 'v', 1, 'fingerprint', ARGV[2], 'owner', ARGV[1], 'lease', now + ARGV[3])
  redis.call('PEXPIRE', KEYS[1], ARGV[4])
  return {'claimed'}
end
if v ~= '1' then return {'lost', ARGV[2]} end
if outcome then return {'done', fingerprint, outcome} end
if owner == ARGV[1] then return {'claimed'} end
return {tonumber(lease) > now and 'running' or 'lost', fingerprint}`;

const IF_OWNER = `if redis.call('HGET', KEYS[1], 'owner') ~= ARGV[1] then return 0 end`;
const RENEW = `${IF_OWNER} ${NOW} redis.call('HSET', KEYS[1], 'lease', now + ARGV[2]) return redis.call('PEXPIRE', KEYS[1], ARGV[3])`;
const FINISH = `${IF_OWNER} redis.call('HSET', KEYS[1], 'outcome', ARGV[2]) return redis.call('PEXPIRE', KEYS[1], ARGV[3])`;
const RELEASE = `${IF_OWNER} return redis.call('DEL', KEYS[1])`;

const CATCH_UP = { tries: 60, pauseMs: 500 };

/**
 * Remembers `retrySafe` calls in Redis, for all the servers that share it.
 *
 * @example
 * farcall({ services, idempotency: { store: redisIdempotencyStore(new Redis(url)) } })
 */
export function redisIdempotencyStore(redis: AnyRedis, options: RedisStoreOptions = {}): IdempotencyStore {
  const { prefix = 'farcall:', ttlMs = DEFAULT_TTL_MS, leaseMs = 10_000 } = options;
  const run = commandRunner(redis, options);

  return {
    async claim(key, fingerprint) {
      const owner = randomUUID();
      const record = `${prefix}idempotency:${key}`;
      const script = (source: string, ...args: (string | number)[]) =>
        run(() => redis.eval(source, 1, record, owner, ...args));

      let sent = false;
      const reply = await run(() => {
        sent = true;
        return redis.eval(CLAIM, 1, record, owner, fingerprint, leaseMs, ttlMs);
      }).catch((error: unknown) => {
        // The claim may land yet, for a call that will not run. Taking it back lets a retry run.
        if (sent) void keepTrying(redis, () => script(RELEASE));
        throw error;
      });
      const [state, held, outcome] = reply as [Claim['state'], string, string];
      if (state === 'done') return { state, fingerprint: held, outcome };
      if (state !== 'claimed') return { state, fingerprint: held };

      // A renewal that fails is made up for by the next.
      const renewal = setInterval(() => script(RENEW, leaseMs, ttlMs).catch(() => {}), leaseMs / 3).unref();
      const endWith = async (source: string, ...args: (string | number)[]): Promise<void> => {
        clearInterval(renewal);
        await script(source, ...args).catch((error: unknown) => {
          void keepTrying(redis, () => script(source, ...args));
          throw error;
        });
      };
      return { state, finish: (result) => endWith(FINISH, result, ttlMs), release: () => endWith(RELEASE) };
    },
  };
}

/** Repeats a write in the background. If it never lands, a repeat of the call gets `OutcomeUnknown`. */
async function keepTrying(redis: AnyRedis, write: () => Promise<unknown>): Promise<void> {
  for (let left = CATCH_UP.tries; left > 0 && redis.status !== 'end'; left--) {
    try {
      await write();
      return;
    } catch {
      await sleep(CATCH_UP.pauseMs, undefined, { ref: false });
    }
  }
}
