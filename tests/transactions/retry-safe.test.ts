import { connect, createServer } from 'node:net';
import { createClient, inChunks, retry } from '@farcall/client';
import { implement, memoryIdempotencyStore } from '@farcall/server';
import { defineApi, mutation, RpcError } from '@farcall/shared';
import { beforeEach, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { Random } from '../../packages/server/src/samples/random.js';
import { backends } from '../support/backends.js';
import { failure, gate, listen, raw, serve, settled } from '../support/serve.js';

const api = defineApi('Counter', {
  add: mutation({
    args: [z.object({ by: z.int(), note: z.string().optional() })],
    returns: z.int(),
    retrySafe: true,
    errors: { Negative: { status: 422, data: z.date() } },
  }),
  upload: mutation({ args: [z.file()], returns: z.int(), retrySafe: true }),
});

async function counter(idempotency) {
  const state = { total: 0, runs: 0, hold: undefined, banned: false };
  const service = implement(api)
    .use((_call, next) => (state.banned ? Promise.reject(new RpcError('Forbidden')) : next()))
    .handlers({
      async add({ by }, call) {
        state.runs++;
        await state.hold;
        call.signal.throwIfAborted();
        if (by < 0) throw call.error('Negative', new Date(5));
        call.responseHeaders.set('x-run', `${state.runs}`);
        state.total += by;
        return state.total;
      },
      upload: () => ++state.runs,
    });
  const { baseUrl } = await serve({ services: [service], idempotency });
  const keyed = (headers) => createClient(api, { baseUrl, headers: { 'idempotency-key': 'k', ...headers } });
  return { state, baseUrl, keyed };
}

describe.each(await backends())('with the store in $name', ({ store, missing }) => {
  beforeEach(({ skip }) => skip(Boolean(missing), 'redis-server is not installed'));

  const once = { by: 1 };

  test.each(['x-api-key', 'api-key', 'x-auth-token'])(
    'callers with their own %s do not share a key',
    async (name) => {
      const { keyed } = await counter({ store: store() });
      expect([await keyed({ [name]: 'ann' }).add(once), await keyed({ [name]: 'ann' }).add(once)]).toEqual([
        1, 1,
      ]);
      for (const headers of [{ [name]: 'bob' }, {}])
        expect((await failure(keyed(headers).add(once))).code).toBe('IdempotencyKeyReused');
    },
  );

  test('a record from before API keys counted is still replayed', async () => {
    const shared = store();
    const before = await counter({ store: shared, caller: () => '[null,null]' });
    await before.keyed({ 'x-api-key': 'ann' }).add({ by: 5 });
    const { keyed, state } = await counter({ store: shared });
    expect([await keyed({ 'x-api-key': 'ann' }).add({ by: 5 }), state.runs]).toEqual([5, 0]);
  });

  test.each([
    ['"abc"', 'abc'],
    ['abc', '"abc"'],
    ['"a\\"b"', 'a"b'],
  ])('the keys %s and %s are one', async (...keys) => {
    const { keyed, state } = await counter({ store: store() });
    for (const key of keys) expect(await keyed({ 'idempotency-key': key }).add(once)).toBe(1);
    expect(state.runs).toBe(1);
  });

  test('a record that was stored with its quotes is still found', async () => {
    const inner = store();
    const before = await counter({ store: { claim: (key, print) => inner.claim(`"${key}"`, print) } });
    await before.keyed().add({ by: 5 });
    const { keyed, state } = await counter({ store: inner });
    expect([await keyed({ 'idempotency-key': '"k"' }).add({ by: 5 }), state.runs]).toEqual([5, 0]);
  });

  test('a deadline that passes during the claim leaves the key free', async () => {
    const inner = store();
    const hold = gate();
    const { keyed } = await counter({ store: { claim: (...args) => hold.then(() => inner.claim(...args)) } });
    expect((await failure(keyed({ 'farcall-timeout': '20' }).add(once))).code).toBe('Timeout');
    hold.open();
    expect(await keyed().add(once)).toBe(1);
  });

  test('what middleware answers in a repeated attempt is remembered', async () => {
    const jobs = defineApi('Jobs', { run: mutation({ returns: z.string(), retrySafe: true }) });
    let attempts = 0;
    const service = implement(jobs)
      .use((_call, next) => next().catch(() => next()))
      .use((call, next) => (++attempts === 2 ? call.answer('queued') : next()))
      .handlers({ run: () => (attempts === 1 ? Promise.reject(new RpcError('Conflict')) : 'ran again') });
    const { baseUrl } = await serve({ services: [service], idempotency: { store: store() } });
    const { run } = createClient(jobs, { baseUrl, headers: { 'idempotency-key': 'k' } });
    expect([await run(), await run()]).toEqual(['queued', 'queued']);
  });

  test('a replay is not parsed again when middleware rebuilds it', async () => {
    const returns = z.object({ cents: z.number().transform((euros) => `${euros * 100}`) });
    const prices = defineApi('Prices', { set: mutation({ returns, retrySafe: true }) });
    const service = implement(prices)
      .use(async (call, next) => call.answer({ ...(await next()).value }))
      .handlers({ set: () => ({ cents: 2 }) });
    const { baseUrl } = await serve({ services: [service], idempotency: { store: store() } });
    const { set } = createClient(prices, { baseUrl, headers: { 'idempotency-key': 'k' } });
    expect([await set(), await set()]).toEqual([{ cents: '200' }, { cents: '200' }]);
  });

  test('a repeat gets the first result and headers, however its JSON is laid out', async () => {
    const { state, baseUrl, keyed } = await counter({ store: store() });
    await keyed().add({ by: 2, note: 'n' });
    const again = await raw(`${baseUrl}/api/Counter/add`, '{ "note": "n", "by": 2 }', {
      'content-type': 'application/json',
      'idempotency-key': 'k',
    });
    expect(again).toMatchObject({ json: 2, headers: { 'x-run': '1', 'idempotent-replayed': 'true' } });
    expect(state.runs).toBe(1);
  });

  test('a repeat gets the first error', async () => {
    const { state, keyed } = await counter({ store: store() });
    for (const _attempt of [1, 2])
      expect(await failure(keyed().add({ by: -1 }))).toMatchObject({ code: 'Negative', data: new Date(5) });
    expect(state.runs).toBe(1);
  });

  test('repeats that come early wait for the first', async () => {
    const { state, keyed } = await counter({ store: store() });
    state.hold = gate();
    const calls = Promise.all(Array.from({ length: 20 }, () => keyed().add({ by: 1 })));
    await settled(() => state.runs);
    state.hold.open();
    expect([new Set(await calls), state.runs]).toEqual([new Set([1]), 1]);
  });

  test('other arguments under the same key are refused, files included', async () => {
    const { keyed } = await counter({ store: store() });
    await keyed().add({ by: 1 });
    expect(await failure(keyed().add({ by: 2 }))).toMatchObject({
      code: 'IdempotencyKeyReused',
      status: 422,
    });
    const upload = (text) => keyed({ 'idempotency-key': 'file' }).upload(new File([text], 'a'));
    expect([await upload('a'), await upload('a'), (await failure(upload('b'))).status]).toEqual([2, 2, 422]);
  });

  test('another caller is neither replayed to nor run', async () => {
    const { state, keyed } = await counter({ store: store() });
    await keyed({ authorization: 'a' }).add({ by: 1 });
    expect((await failure(keyed({ authorization: 'b' }).add({ by: 1 }))).message).toContain(
      'other credentials',
    );
    expect(state.runs).toBe(1);
  });

  test('a caller named by user id keeps its outcome through a new token', async () => {
    const { state, keyed } = await counter({
      store: store(),
      caller: (call) => call.headers.get('authorization').split('.')[0],
    });
    expect([
      await keyed({ authorization: 'u1.old' }).add({ by: 1 }),
      await keyed({ authorization: 'u1.new' }).add({ by: 1 }),
      state.runs,
    ]).toEqual([1, 1, 1]);
  });

  test('middleware runs before a replay', async () => {
    const { state, keyed } = await counter({ store: store() });
    await keyed().add({ by: 1 });
    state.banned = true;
    expect((await failure(keyed().add({ by: 1 }))).code).toBe('Forbidden');
  });

  test('a disconnect does not lose the write', async () => {
    const { state, keyed } = await counter({ store: store() });
    state.hold = gate();
    const controller = new AbortController();
    const first = failure(keyed().add.with({ signal: controller.signal })({ by: 1 }));
    await expect.poll(() => state.runs).toBe(1);
    controller.abort();
    await Promise.all([first, settled(() => state.runs)]);
    state.hold.open();
    expect([await keyed().add({ by: 1 }), state.runs]).toEqual([1, 1]);
  });

  test('a record expires', async () => {
    const { keyed } = await counter({ store: store({ ttlMs: 100 }) });
    await keyed().add({ by: 1 });
    await expect.poll(() => keyed().add({ by: 1 })).toBe(2);
  });
});

test('1,000 increments through a proxy that drops requests and answers leave the counter at 1,000', async () => {
  const { state, baseUrl } = await counter();
  const random = new Random('drops');
  const dropped = { requests: 0, answers: 0 };
  const proxy = createServer((near) => {
    const far = connect(new URL(baseUrl).port, '127.0.0.1');
    const pass = (from, to, what) =>
      from
        .on('data', (chunk) => (random.next() < 0.15 ? ++dropped[what] && from.destroy() : to.write(chunk)))
        .on('error', () => {})
        .on('close', () => to.destroy());
    pass(near, far, 'requests');
    pass(far, near, 'answers');
  });
  const client = createClient(api, {
    baseUrl: await listen(proxy),
    middleware: [retry({ attempts: 30, baseDelayMs: 1, maxDelayMs: 10 })],
  });
  const totals = await inChunks(Array(1000).fill(1), ([by]) => client.add({ by }), {
    size: 1,
    concurrency: 20,
  });
  expect([state.total, state.runs, new Set(totals).size]).toEqual([1000, 1000, 1000]);
  expect(Math.min(dropped.requests, dropped.answers)).toBeGreaterThan(100);
});

test('a disconnect while the key is being claimed does not become the outcome', async () => {
  const [store, claiming, gone] = [memoryIdempotencyStore(), gate(), gate()];
  const claim = async (...args) => {
    claiming.open();
    await gone;
    return store.claim(...args);
  };
  const service = implement(api)
    .use((call, next) => call.signal && next())
    .handlers({ add: ({ by }, call) => call.signal.throwIfAborted() ?? by, upload: () => 0 });
  const context = (_request, reply) => void reply.raw.on('close', () => setImmediate(gone.open));
  const { baseUrl } = await serve({ services: [service], context, idempotency: { store: { claim } } });
  const { add } = createClient(api, { baseUrl, headers: { 'idempotency-key': 'k' } });
  const caller = new AbortController();
  claiming.then(() => caller.abort());
  await failure(add.with({ signal: caller.signal })({ by: 3 }));
  await gone;
  expect(await add({ by: 3 })).toBe(3);
});
