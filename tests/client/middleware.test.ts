import { bearer, cache, createClient, logCalls, metrics, retry, throttle } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, mutation, query, RpcError } from '@farcall/shared';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { aborted, failure, gate, serve, settled } from '../support/serve.js';

const shape = { args: [z.string().optional()], returns: z.unknown() };
const api = defineApi('Work', {
  read: query(shape),
  write: mutation({ ...shape, errors: { WrongPassword: { status: 401 } } }),
  safe: mutation({ ...shape, retrySafe: true }),
});

/** `judge` sees each call that reaches the server, and may throw or wait. */
async function setUp(middleware, judge = () => {}, options = {}) {
  const seen = [];
  const answer = (text, call) => text ?? call.headers.get('authorization');
  const service = implement(api)
    .use(async (call, next) => {
      await judge(call, seen.push({ at: Date.now(), header: call.headers.get }));
      return next();
    })
    .handlers({ read: answer, write: answer, safe: answer });
  const { baseUrl } = await serve({ services: [service] });
  return { seen, client: createClient(api, { baseUrl, middleware, ...options }) };
}

const failsFirst =
  (times, code = 'Unavailable', retryAfter = '0') =>
  (call, count) => {
    call.responseHeaders.set('retry-after', retryAfter);
    if (count <= times) throw new RpcError(code);
  };
const quickly = () => retry({ baseDelayMs: 1 });

describe('retry()', () => {
  test('repeats a query, with fresh headers each time', async () => {
    let token = 0;
    const { client } = await setUp([quickly()], failsFirst(2), {
      headers: () => ({ authorization: `t${++token}` }),
    });
    expect(await client.read()).toBe('t3');
  });

  test('repeats a retrySafe mutation under one key, and uses a new key for the next call', async () => {
    const { client, seen } = await setUp([quickly()], failsFirst(2));
    await client.safe();
    await client.safe();
    const [first, ...others] = seen.map(({ header }) => header('idempotency-key'));
    expect(others.map((key) => key === first)).toEqual([true, true, false]);
  });

  test.each([
    ['another mutation', 'write', 'Unavailable', 1],
    ['a lasting error', 'read', 'Forbidden', 1],
    ['past its attempts', 'read', 'Unavailable', 6],
  ])('does not repeat %s', async (_what, name, code, attempts) => {
    const { client, seen } = await setUp([quickly()], failsFirst(99, code));
    expect([(await failure(client[name]())).code, seen.length]).toEqual([code, attempts]);
  });

  test('waits as long as Retry-After asks', async () => {
    const { client, seen } = await setUp([quickly()], failsFirst(1, 'TooManyRequests', '1'));
    await client.read();
    expect(seen[1].at - seen[0].at).toBeGreaterThanOrEqual(995);
  });

  test('gives the last error when the deadline has no room for the pause', async () => {
    const { client } = await setUp([quickly()], failsFirst(1, 'TooManyRequests', '50'), {
      timeoutMs: 20_000,
    });
    expect((await failure(client.read())).code).toBe('TooManyRequests');
  });

  test('can be aborted during a pause', async () => {
    const { client, seen } = await setUp([quickly()], failsFirst(1, 'Unavailable', '50'));
    const controller = new AbortController();
    const call = failure(client.read.with({ signal: controller.signal })());
    await settled(() => seen.length);
    controller.abort();
    expect((await call).code).toBe('Aborted');
  });

  test('gives up on an attempt that hangs', async () => {
    const { client } = await setUp(
      [retry({ attemptTimeoutMs: 500 })],
      (_call, count) => count === 1 && gate(),
    );
    expect(await client.read('done')).toBe('done');
  });

  test.for(['onUploadProgress', 'onDownloadProgress'])(
    'counts an attempt from its last %s',
    async (option) => {
      vi.useFakeTimers();
      onTestFinished(() => void vi.useRealTimers());
      const attempts = [];
      const transport = (call) => {
        attempts.push(call);
        return gate();
      };
      const middleware = [retry({ attempts: 1, attemptTimeoutMs: 1000 })];
      const client = createClient(defineApi('Slow', { read: query({}) }), { transport, middleware });
      const reported = [];
      const failed = failure(client.read.with({ [option]: ({ loaded }) => reported.push(loaded) })());
      for (const loaded of [1, 2, 3]) {
        await vi.advanceTimersByTimeAsync(900);
        attempts[0][option]({ loaded });
      }
      expect([attempts[0].signal.aborted, reported]).toEqual([false, [1, 2, 3]]);
      await vi.advanceTimersByTimeAsync(1000);
      expect((await failed).code).toBe('Timeout');
    },
  );
});

describe('bearer()', () => {
  test('outside retry(), repeats a retrySafe mutation under the key that it had', async () => {
    let token = 'old';
    const renew = () => {
      token = 'new';
    };
    const { client, seen } = await setUp(
      [bearer({ token: () => token, renew }), quickly()],
      (_call, count) => {
        if (count < 3) throw new RpcError(count === 1 ? 'Unavailable' : 'Unauthorized');
      },
    );
    expect(await client.safe()).toBe('Bearer new');
    const keys = seen.map(({ header }) => header('idempotency-key'));
    expect(keys).toEqual(Array(3).fill(keys[0] ?? 'a key'));
  });

  test('does not take a declared 401 for an expired token', async () => {
    const renew = vi.fn();
    const { client, seen } = await setUp([bearer({ token: () => 't', renew })], (call) =>
      Promise.reject(call.error('WrongPassword')),
    );
    expect([(await failure(client.write())).code, seen.length, renew.mock.calls]).toEqual([
      'WrongPassword',
      1,
      [],
    ]);
  });

  test("leaves a call's own Authorization alone", async () => {
    const { client } = await setUp([bearer({ token: () => 'mine' })]);
    expect(await client.read.with({ headers: { authorization: 'theirs' } })()).toBe('theirs');
  });

  const wantsNew = (call) => {
    if (call.headers.get('authorization') !== 'Bearer new') throw new RpcError('Unauthorized');
  };

  test('renews once for ten calls that meet an expired token, and all succeed', async () => {
    let token = 'old';
    const renew = vi.fn(async () => {
      await settled(() => 0);
      token = 'new';
    });
    const { client } = await setUp([bearer({ token: () => token, renew })], wantsNew);
    expect(await Promise.all(Array.from({ length: 10 }, () => client.write()))).toEqual(
      Array(10).fill('Bearer new'),
    );
    expect(renew).toHaveBeenCalledOnce();
  });

  test('repeats a call once, and no more', async () => {
    const { client, seen } = await setUp([bearer({ token: () => 'old', renew() {} })], wantsNew);
    expect([(await failure(client.read())).code, seen.length]).toEqual(['Unauthorized', 2]);
  });

  test('gives the 401 when renewal fails, and tries anew for a later call', async () => {
    const renew = vi.fn(() => Promise.reject(new Error()));
    const { client } = await setUp([bearer({ token: () => 'old', renew })], wantsNew);
    for (const _call of [1, 2]) expect((await failure(client.read())).code).toBe('Unauthorized');
    expect(renew).toHaveBeenCalledTimes(2);
  });
});

describe('cache()', () => {
  test('does not let later calls join a request that has outlasted a deadline', async () => {
    const hang = (call, count) => count === 1 && aborted(call.signal);
    const { client, seen } = await setUp([cache()], hang);
    const patient = new AbortController();
    const waiting = failure(client.read.with({ signal: patient.signal })('a'));
    await expect.poll(() => seen.length).toBe(1);
    expect((await failure(client.read.with({ timeoutMs: 20 })('a'))).code).toBe('Timeout');
    expect(await client.read('a')).toBe('a');
    patient.abort();
    await waiting;
  });

  test('merges identical queries, reuses their answer, and forgets it after a mutation', async () => {
    const { client, seen } = await setUp([cache({ ttlMs: 60_000 })]);
    await Promise.all([client.read('a'), client.read('a'), client.read('b')]);
    await client.read('a');
    expect(seen).toHaveLength(2);
    await client.write();
    await client.read('a');
    expect(seen).toHaveLength(4);
  });

  test('lets an answer expire, and keeps no error', async () => {
    const { client, seen } = await setUp([cache({ ttlMs: 20 })], failsFirst(1));
    await failure(client.read());
    await client.read();
    await settled(() => 0);
    await client.read();
    expect(seen).toHaveLength(3);
  });

  test.each(['before', 'after'])('never crosses credentials, put %s bearer()', async (place) => {
    let token = 'a';
    const both = [cache({ ttlMs: 60_000 }), bearer({ token: () => token })];
    const { client } = await setUp(place === 'before' ? both : both.reverse());
    const first = await client.read();
    token = 'b';
    expect([first, await client.read()]).toEqual(['Bearer a', 'Bearer b']);
  });

  test('does not fail one caller when another gives up', async () => {
    const hold = gate();
    const { client, seen } = await setUp([cache()], () => hold);
    const controller = new AbortController();
    const [first, second] = [failure(client.read.with({ signal: controller.signal })('a')), client.read('a')];
    await expect.poll(() => seen.length).toBe(1);
    controller.abort();
    hold.open();
    expect([(await first).code, await second]).toEqual(['Aborted', 'a']);
  });
});

describe('throttle()', () => {
  test('bounds the calls in flight, and drops one that is aborted while it waits', async () => {
    const hold = gate();
    const { client, seen } = await setUp([throttle({ concurrency: 2 })], () => hold);
    const controller = new AbortController();
    const calls = Promise.allSettled([
      client.read(),
      client.read(),
      client.read.with({ signal: controller.signal })(),
      client.read(),
    ]);
    await expect.poll(() => seen.length).toBe(2);
    expect(await settled(() => seen.length)).toBe(2);
    controller.abort();
    hold.open();
    expect([(await calls).map(({ reason }) => reason?.code), seen.length]).toEqual([
      [undefined, undefined, 'Aborted', undefined],
      3,
    ]);
  });

  test('bounds the calls in a second', async () => {
    const { client, seen } = await setUp([throttle({ perSecond: 2 })]);
    const started = Date.now();
    await Promise.all([client.read(), client.read(), client.read()]);
    expect(seen[2].at - started).toBeGreaterThanOrEqual(995);
  });
});

test('a logger that throws does not fail the call', async () => {
  const reported = vi.spyOn(console, 'error').mockImplementationOnce(() => {});
  const { client } = await setUp([logCalls({ log: () => JSON.parse('{') })]);
  expect([await client.write('done'), reported.mock.calls.length]).toEqual(['done', 1]);
  reported.mockRestore();
});

test('metrics() counts calls, errors and retries', async () => {
  const stats = metrics();
  const { client } = await setUp([stats, quickly()], failsFirst(3));
  await failure(client.write());
  await client.read();
  expect(stats.read()).toMatchObject({
    'Work.write': { count: 1, errors: { Unavailable: 1 } },
    'Work.read': { count: 1, retries: 2, errors: {} },
  });
  expect(stats.read()['Work.read'].maxMs).toBeGreaterThan(0);
});

test.each([false, true])(
  'logCalls() logs arguments only if asked (%s), and never credentials',
  async (args) => {
    const log = vi.fn();
    const { client } = await setUp([logCalls({ log, args })], undefined, {
      headers: { authorization: 'token' },
    });
    await client.read('secret');
    const text = JSON.stringify(log.mock.calls);
    expect([text.includes('Work.read ok'), text.includes('secret'), text.includes('token')]).toEqual([
      true,
      args,
      false,
    ]);
  },
);
