// A cache must not take one caller's answer, or an old one, for the answer to a request.
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, query } from '@farcall/shared';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { host } from '../support/serve.js';
import { ON_EACH_HOST } from './one-route.js';

const varyOf = (answer) => answer.headers.get('vary')?.split(', ') ?? [];

describe.each(ON_EACH_HOST)('on %s', (_name, serve) => {
  test.each([[{ maxAgeSeconds: 60, public: true }], [{ maxAgeSeconds: 60 }], [undefined]])(
    'an answer varies with the headers that hold its inputs, with the cache %j',
    async (cache) => {
      const { send } = await serve({
        args: [z.object({ tenant: z.string().default('none') })],
        returns: z.string(),
        cache,
        rest: { method: 'GET', headers: { 'X-Tenant': 'tenant' } },
        handler: ({ tenant }) => tenant,
      });
      const answer = await send('/run', undefined, { 'x-tenant': 'a' });
      const held = { 'x-tenant': 'a', 'if-none-match': answer.headers.get('etag') };
      for (const each of [answer, await send(), await send('/run', undefined, held)])
        expect(varyOf(each)).toContain('x-tenant');
    },
  );

  test("a handler's own ETag, which two users may share, varies with the caller", async () => {
    const { send } = await serve({
      returns: z.object({ version: z.string(), name: z.string() }),
      rest: { method: 'GET', response: { headers: { ETag: 'version' } } },
      handler: (call) => ({ version: '"1"', name: call.headers.get('authorization') }),
    });
    expect(varyOf(await send('/run', undefined, { authorization: 'ann' }))).toEqual([
      'authorization',
      'cookie',
    ]);
  });

  test.each(['/run', '/api/Some/run'])('a private answer of %s varies with its API key', async (path) => {
    const { send } = await serve({
      returns: z.string(),
      cache: { maxAgeSeconds: 60 },
      rest: { method: 'GET' },
      handler: (call) => call.headers.get('x-api-key'),
    });
    expect(varyOf(await send(path, undefined, { 'x-api-key': 'ann' }))).toContain('x-api-key');
  });

  test.each([
    ['a header that is gone', { next: undefined }, 200],
    ['another header', { next: '<b>' }, 200],
    ['another status', { status: 203 }, 203],
    ['a field that is not sent', { hidden: 2 }, 304],
  ])('the ETag covers what is sent of the result: %s', async (_what, change, status) => {
    const result = { status: 200, items: [1], next: '<a>', hidden: 1 };
    const { send } = await serve({
      returns: z.object({
        status: z.literal([200, 203]),
        items: z.array(z.int()),
        next: z.string().optional(),
        hidden: z.int(),
      }),
      rest: { method: 'GET', response: { status: 'status', body: 'items', headers: { Link: 'next' } } },
      handler: () => result,
    });
    const held = { 'if-none-match': (await send()).headers.get('etag') };
    Object.assign(result, change);
    expect((await send('/run', undefined, held)).status).toBe(status);
  });

  test('the refusal of a range is not kept in the place of the file', async () => {
    const { send } = await serve({
      returns: z.file(),
      cache: { maxAgeSeconds: 60, public: true },
      rest: { method: 'GET' },
      handler: () => new File(['abc'], 'a'),
    });
    const answer = await send('/run', undefined, { range: 'bytes=9-' });
    expect([answer.status, answer.headers.get('cache-control')]).toEqual([416, 'no-store']);
  });
});

test("a bound Vary adds to the host's", async () => {
  const run = query({
    returns: z.object({ vary: z.string() }),
    rest: { method: 'GET', path: '/run', response: { headers: { Vary: 'vary' } } },
  });
  const services = [implement(defineApi('Some', { run })).handlers({ run: () => ({ vary: 'x-shop' }) })];
  const { baseUrl } = await host((app) => {
    app.addHook('onRequest', async (_request, reply) => void reply.header('vary', 'origin'));
    app.register(farcall({ services }));
  });
  expect(varyOf(await fetch(`${baseUrl}/run`))).toEqual(['origin', 'x-shop']);
});
