import { attempt, createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, isRpcError, mutation, query, RpcError } from '@farcall/shared';
import { beforeAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { aborted, failure } from '../support/serve.js';
import { TRANSPORTS } from '../support/transports.js';

const functions = {
  declared: mutation({
    errors: { Late: { status: 409, data: z.object({ since: z.date() }), description: 'Too late.' } },
  }),
  secret: query({ returns: z.string(), meta: { signedIn: true } }),
  crash: mutation(),
  mapped: mutation(),
  broken: query({ returns: z.object({ id: z.int() }) }),
  echo: query({
    args: [z.object({ title: z.string().min(1) }), z.unknown().optional()],
    returns: z.string(),
  }),
  wait: mutation({ args: [z.string()] }),
  once: mutation({ returns: z.int(), retrySafe: true }),
};
const api = defineApi('Faults', functions);

describe.each(TRANSPORTS)('over $name', ({ open }) => {
  const waiting = new Map();
  let runs = 0;
  const service = implement(api)
    .use((call, next) => {
      call.responseHeaders.set('x-seen', call.name);
      if (call.meta.signedIn && call.headers.get('Authorization') !== 'Bearer good')
        throw new RpcError('Unauthorized');
      return next();
    })
    .handlers({
      declared: (call) => Promise.reject(call.error('Late', { since: new Date(5), hidden: 1 })),
      secret: () => 'in',
      crash: () => Promise.reject(new Error('password=hunter2')),
      mapped: () => Promise.reject(new RangeError()),
      broken: () => ({ id: 'hunter2' }),
      echo: ({ title }) => title,
      async wait(key, { signal }) {
        waiting.set(key, signal);
        await aborted(signal);
      },
      once: () => ++runs,
    });
  let transport: unknown;
  let client: unknown;
  beforeAll(async () => {
    const onError = (error) => (error instanceof RangeError ? new RpcError('Conflict') : undefined);
    transport = await open({ services: [service], onError, limits: { bodyBytes: 10_000, depth: 8 } });
    client = createClient(api, { transport });
  });

  test('a declared error arrives with its decoded data, status and headers', async () => {
    const { ok, error } = await attempt(client.declared());
    expect([ok, isRpcError(error)]).toEqual([false, true]);
    expect(error).toMatchObject({
      code: 'Late',
      status: 409,
      message: 'Too late.',
      requestId: expect.any(String),
    });
    expect(error.data).toEqual({ since: new Date(5) });
    expect(error.headers.get('x-seen')).toBe('declared');
  });

  test('middleware judges each call by its own headers', async () => {
    const as = (token) => attempt(client.secret.with({ headers: { authorization: `Bearer ${token}` } })());
    const [good, bad] = await Promise.all([as('good'), as('bad')]);
    expect(good.value).toBe('in');
    expect(bad.error).toMatchObject({ code: 'Unauthorized', status: 401 });
  });

  test.each(['crash', 'broken'])('%s is Internal, and tells nothing', async (name) => {
    const error = await failure(client[name]());
    expect(error).toMatchObject({ code: 'Internal', status: 500, message: 'Internal' });
    expect(JSON.stringify(error)).not.toContain('hunter2');
  });

  test('onError can name an error', async () => {
    expect(await failure(client.mapped())).toMatchObject({ code: 'Conflict', status: 409 });
  });

  test('wrong arguments give issues that start with the index', async () => {
    expect(await failure(client.echo({ title: '' }))).toMatchObject({
      code: 'InvalidArguments',
      issues: [{ path: [0, 'title'] }],
    });
  });

  test('the limits hold, and the next call is unharmed', async () => {
    expect((await failure(client.echo({ title: 'x'.repeat(10_001) }))).code).toBe('PayloadTooLarge');
    expect((await failure(client.echo({ title: 'x' }, [[[[[[[[[1]]]]]]]]]))).code).toBe('BadRequest');
    expect(await client.echo({ title: 'x' }, [[[[[[[[1]]]]]]]])).toBe('x');
  });

  test('a function that the server has dropped is UnknownFunction', async () => {
    const newer = createClient(defineApi('Faults', { gone: query() }), { transport });
    expect(await failure(newer.gone())).toMatchObject({ code: 'UnknownFunction', status: 404 });
  });

  test('an abort reaches the handler', async () => {
    const controller = new AbortController();
    const call = failure(client.wait.with({ signal: controller.signal })('abort'));
    await expect.poll(() => waiting.get('abort')?.aborted).toBe(false);
    controller.abort();
    expect((await call).code).toBe('Aborted');
    await expect.poll(() => waiting.get('abort').aborted).toBe(true);
  });

  test('a deadline reaches the handler', async () => {
    expect((await failure(client.wait.with({ timeoutMs: 400 })('deadline'))).code).toBe('Timeout');
    await expect.poll(() => waiting.get('deadline')?.aborted).toBe(true);
  });

  test('a repeat under one key gets the first outcome', async () => {
    const once = client.once.with({ headers: { 'idempotency-key': 'k' } });
    expect([await once(), await once(), await client.once()]).toEqual([1, 1, 2]);
  });

  test('many calls in flight each get their own answer', async () => {
    const titles = Array.from({ length: 60 }, (_, index) => `${index}`);
    expect(await Promise.all(titles.map((title) => client.echo({ title })))).toEqual(titles);
  });
});
