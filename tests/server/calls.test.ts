import { setTimeout as sleep } from 'node:timers/promises';
import { format } from 'node:util';
import { attempt, batchTransport, createClient } from '@farcall/client';
import { implement, logCalls, rateLimit } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, mutation, query, RpcError } from '@farcall/shared';
import fastify from 'fastify';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { aborted, cleanUp, failure, raw, serve } from '../support/serve.js';

const api = defineApi('Calls', {
  run: mutation({ args: [z.string().optional()], returns: z.unknown(), meta: { role: 'admin' } }),
  other: query(),
});
const base = implement(api);

async function running(run, options = {}, builder = base) {
  const server = await serve({ services: [builder.handlers({ run, other() {} })], ...options });
  return { ...server, client: createClient(api, server) };
}

describe('a service', () => {
  test('fails at start-up when a handler is missing', () => {
    expect(() => base.handlers({ run() {} })).toThrow('Calls has no handler for other.');
  });

  test('gives the handler its call, with the context that host and middleware supplied', async () => {
    const builder = base.context().use((call, next) => next({ user: `${call.context.token}!` }));
    const run = (_text, { context, api, name, kind, meta }) => ({ context, api, name, kind, meta });
    const { client } = await running(run, { context: async () => ({ token: 't' }) }, builder);
    expect(await client.run()).toEqual({
      context: { token: 't', user: 't!' },
      api: 'Calls',
      name: 'run',
      kind: 'mutation',
      meta: { role: 'admin' },
    });
  });

  test('runs middleware in order, and a builder is not changed by its branches', async () => {
    const steps = [];
    const step = (name) => async (_call, next) => {
      steps.push(name);
      return next().finally(() => steps.push(`/${name}`));
    };
    const first = base.use(step('a'));
    first.use(step('unused'));
    await (await running(() => void steps.push('run'), {}, first.use(step('b')))).client.run();
    expect(steps).toEqual(['a', 'b', 'run', '/b', '/a']);
  });

  test('runs middleware before it reads the arguments', async () => {
    const { baseUrl } = await running(
      () => {},
      {},
      base.use(() => Promise.reject(new RpcError('Forbidden'))),
    );
    expect((await raw(`${baseUrl}/api/Calls/run`, '{ not JSON')).status).toBe(403);
  });

  test('builds handlers from the context of each call', async () => {
    const service = base.handlersFrom(({ id }) => ({ run: () => id, other() {} }));
    let id = 0;
    const client = createClient(api, await serve({ services: [service], context: () => ({ id: ++id }) }));
    expect([await client.run(), await client.run()]).toEqual([1, 2]);
  });

  test.each([
    ['never calls next', async () => {}],
    ['calls next twice', async (_call, next) => (await next()) && next()],
  ])('whose middleware %s fails as Internal', async (_what, middleware) => {
    expect((await failure((await running(() => 1, {}, base.use(middleware))).client.run())).code).toBe(
      'Internal',
    );
  });
});

describe('an unexpected error', () => {
  test.each([
    new Error('secret'),
    'secret',
    null,
    { statusCode: 400, message: 'secret' },
    new RpcError('Undeclared', { status: 400, message: 'secret' }),
  ])('is logged with the request id, and nothing of it is sent (%#)', async (thrown) => {
    const { baseUrl, logs } = await running(() => Promise.reject(thrown));
    const { json } = await raw(`${baseUrl}/api/Calls/run`, '');
    expect(json).toEqual({
      title: 'Internal',
      status: 500,
      code: 'Internal',
      requestId: logs.at(-1).requestId,
    });
  });

  test('includes an RpcError that the handler got from another API', async () => {
    const upstream = await running(() =>
      Promise.reject(new RpcError('Unauthorized', { message: 'Our key is wrong.' })),
    );
    const { client } = await running(() => upstream.client.run());
    expect(await failure(client.run())).toMatchObject({ code: 'Internal', message: 'Internal' });
  });

  test('stays Internal if onError throws too', async () => {
    const { client, logs } = await running(() => Promise.reject(new Error('one')), {
      onError: () => Promise.reject(new Error('two')),
    });
    expect((await failure(client.run())).code).toBe('Internal');
    expect(logs.slice(-2).map(({ err }) => err.message)).toEqual(['one', 'two']);
  });
});

describe('call.signal', () => {
  test('is not aborted after a POST body has been read, nor after a success', async () => {
    const signals = [];
    const { app, client } = await running(async (_text, { signal }) => {
      await sleep(30);
      return signals.push(signal) && signal.aborted;
    });
    expect(await client.run('x')).toBe(false);
    await app.close();
    expect(signals[0].aborted).toBe(false);
  });

  test("aborts at the server's own maximum, whatever the client asks for", async () => {
    const { client } = await running((_text, { signal }) => aborted(signal), { limits: { timeoutMs: 30 } });
    expect(await failure(client.run.with({ timeoutMs: 20_000 })())).toMatchObject({
      code: 'Timeout',
      status: 504,
      message: 'Calls.run took more than 30 ms.',
    });
  });

  test('is not made for a call that never reads it', async () => {
    const { baseUrl } = await running(() => 1);
    const made = vi.spyOn(globalThis, 'AbortController');
    cleanUp(() => made.mockRestore());
    expect((await raw(`${baseUrl}/api/Calls/run`, '')).json).toBe(1);
    expect(made).not.toHaveBeenCalled();
  });
});

test('a rate limit counts each function on its own, and a batch does not dodge it', async () => {
  const limited = base.use(
    rateLimit({ limiter: new RateLimiterMemory({ points: 2, duration: 60 }), key: () => 'me' }),
  );
  const { baseUrl } = await running(() => 1, { batch: true }, limited);
  const client = createClient(api, { transport: batchTransport({ baseUrl }) });
  const results = await Promise.all([client.run(), client.run(), client.run(), client.other()].map(attempt));
  expect(results.map(({ error }) => error?.code)).toEqual([
    undefined,
    undefined,
    'TooManyRequests',
    undefined,
  ]);
  expect(Number(results[2].error.headers.get('retry-after'))).toBeGreaterThan(50);
});

test("logCalls writes one line through Fastify's logger, with no arguments or credentials", async () => {
  const { client, logs } = await running(() => 1, {}, base.use(logCalls()));
  await client.run.with({ headers: { authorization: 'hunter2' } })('hunter2');
  expect(logs.at(-1)).toMatchObject({
    api: 'Calls',
    function: 'run',
    outcome: 'ok',
    durationMs: expect.any(Number),
  });
  expect(JSON.stringify(logs)).not.toContain('hunter2');
});

describe('a slip', () => {
  test('an error that is returned, and not thrown, is no success', async () => {
    const server = await serve({
      services: [base.handlers({ run() {}, other: () => new RpcError('Forbidden') })],
    });
    expect((await failure(createClient(api, server).other())).code).toBe('Forbidden');
  });

  test('the plugin, registered without being called, says so', () => {
    // This is what `app.register(farcall, options)` comes to.
    expect(() => farcall(fastify(), { services: [] })).toThrow('farcall({ services })');
  });

  test('no handler runs once `context` has answered by itself', async () => {
    const run = vi.fn();
    const { client, logs } = await running(run, {
      context: (_request, reply) => void reply.code(401).send('No'),
    });
    expect((await failure(client.run())).status).toBe(401);
    await expect.poll(() => JSON.stringify(logs)).toContain('throw an RpcError');
    expect(run).not.toHaveBeenCalled();
  });

  test('an error that the logger cannot take is still answered, in a batch too', async () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    cleanUp(() => printed.mockRestore());
    const { baseUrl } = await running(() => Promise.reject(Object.freeze(new Error('Frozen'))), {
      batch: true,
    });
    const client = createClient(api, { transport: batchTransport({ baseUrl }) });
    const errors = await Promise.all([client.run(), client.run()].map(failure));
    expect(errors.map(({ code }) => code)).toEqual(['Internal', 'Internal']);
  });

  test('an error that cannot be read is still answered and logged, in a batch too', async () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(format);
    cleanUp(() => printed.mockRestore());
    class Unreadable extends Error {
      get cause() {
        return this.inner.cause;
      }
    }
    const { baseUrl, client } = await running(() => Promise.reject(new Unreadable()), { batch: true });
    const batched = createClient(api, { transport: batchTransport({ baseUrl }) });
    const errors = await Promise.all([client.run(), batched.run(), batched.run()].map(failure));
    expect(errors.map(({ code }) => code)).toEqual(['Internal', 'Internal', 'Internal']);
    const notes = printed.mock.calls.filter(([, { err }]) => /could not be read/.test(err));
    expect(notes.map(([message]) => message)).toEqual(Array(3).fill('Calls.run failed'));
  });
});
