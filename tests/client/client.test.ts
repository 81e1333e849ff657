import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { attempt, createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, mutation, query } from '@farcall/shared';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { freePort } from '../support/processes.js';
import { failure, listen, serve } from '../support/serve.js';

const api = defineApi('Calls', {
  add: query({ args: [z.int(), z.int().default(0)], returns: z.int() }),
  header: query({ returns: z.string().nullable() }),
  cached: query({ args: [z.string()], returns: z.int(), cache: { maxAgeSeconds: 1 } }),
  row: query({ returns: z.strictObject({ at: z.date() }) }),
  write: mutation(),
});
const service = implement(api).handlers({
  add: (a, b) => a + b,
  header: (call) => call.headers.get('x-a'),
  cached: (text) => text.length,
  row: () => ({ at: new Date() }),
  write: (call) => call.responseHeaders.set('x-b', 'set'),
});
const { baseUrl } = await serve({ services: [service] });

function watched(options) {
  const spy = vi.fn(fetch);
  return { spy, client: createClient(api, { baseUrl, fetch: spy, ...options }) };
}

async function answering(status, type, body, contract = api) {
  const server = createServer((_request, response) =>
    response.writeHead(status, type ? { 'content-type': type } : {}).end(body),
  );
  return createClient(contract, { baseUrl: await listen(server) });
}

describe('a client is a plain object', () => {
  test('that can be awaited, logged, stringified and passed as a prop, with no request', async () => {
    const { client, spy } = watched();
    expect(await (async () => client)()).toBe(client);
    expect([JSON.stringify(client), Object.keys(client)]).toEqual(['{}', Object.keys(api.functions)]);
    expect(inspect(client)).toContain('add');
    expect(renderToString(createElement(({ given }) => typeof given.add, { given: client }))).toBe(
      'function',
    );
    expect(spy).not.toHaveBeenCalled();
  });

  test('whose functions are real ones', async () => {
    const { add, header } = watched().client;
    expect(
      await Promise.all([
        add(1, 2),
        add.call(null, 1, 2),
        add.apply(null, [1, 2]),
        add.bind(null, 1)(2),
        add(3),
      ]),
    ).toEqual([3, 3, 3, 3, 3]);
    expect(await header({ signal: 'as React Query would pass' })).toBe(null);
  });
});

test('GET is for a query with no arguments or with cache, while the URL is short', async () => {
  const { client, spy } = watched();
  await client.header();
  await client.cached('a');
  await client.cached('a'.repeat(2000));
  await client.add(1);
  await client.write();
  expect(spy.mock.calls.map(([, { method }]) => method)).toEqual(['GET', 'GET', 'POST', 'POST', 'POST']);
});

test("headers are read for each call, and a call's own win", async () => {
  let count = 0;
  const { client } = watched({ headers: async () => ({ 'X-A': `${++count}` }) });
  expect([
    await client.header(),
    await client.header(),
    await client.header.with({ headers: { 'x-a': 'own' } })(),
  ]).toEqual(['1', '2', 'own']);
});

test('detailed() gives the status and the headers', async () => {
  const { value, status, headers } = await watched().client.write.detailed();
  expect([value, status, headers.get('x-b')]).toEqual([undefined, 204, 'set']);
});

test('a call that is already aborted is never sent', async () => {
  const { client, spy } = watched();
  expect((await failure(client.write.with({ signal: AbortSignal.abort() })())).code).toBe('Aborted');
  expect(spy).not.toHaveBeenCalled();
});

test('the timeout travels as a header', async () => {
  const { client, spy } = watched({ timeoutMs: 20_000 });
  await client.write();
  expect(Number(spy.mock.calls[0][1].headers.get('farcall-timeout'))).toBeGreaterThan(10_000);
});

test('no server is Network, with the cause', async () => {
  const error = await failure(createClient(api, { baseUrl: `http://127.0.0.1:${await freePort()}` }).write());
  expect(error).toMatchObject({
    code: 'Network',
    status: 0,
    message: expect.stringContaining('Calls.write: no answer from'),
    cause: expect.any(Error),
  });
});

test.each([
  [502, 'text/html', '<h1>Bad gateway</h1>', '<h1>Bad gateway'],
  [431, undefined, '', 'no body'],
  [200, 'text/html', '<!doctype html><title>App</title>', '<!doctype html>'],
  [200, 'application/json', '{"at":5}', 'at: Not an RFC 3339 date'],
  [200, 'application/json', '{}', 'at: missing'],
  [200, 'application/json', '{"at"', 'JSON'],
  [404, 'application/json', '{"message":"Route not found"}', 'Route not found'],
])('an answer of %i %s %j is BadResponse', async (status, type, body, words) => {
  expect(await failure((await answering(status, type, body)).row())).toMatchObject({
    code: 'BadResponse',
    status,
    message: expect.stringContaining(words),
  });
});

test.each([
  [z.map(z.string(), z.int().optional()), '[["a"]]', '0: expected [key, value]'],
  [z.map(z.string(), z.int()), '[["a",1,2]]', '0: expected [key, value]'],
  [z.string(), '{"$superjson":{"json":"a"}}', 'expected string, got object'],
])('data that only nearly fits is BadResponse: %#', async (returns, body, words) => {
  const client = await answering(200, 'application/json', body, defineApi('A', { f: query({ returns }) }));
  expect(await failure(client.f())).toMatchObject({
    code: 'BadResponse',
    message: expect.stringContaining(words),
  });
});

test("a newer server's fields and error codes are kept as sent", async () => {
  expect(
    await (await answering(200, 'application/json', '{"at":"1970-01-01T00:00:00Z","more":1}')).row(),
  ).toEqual({ at: new Date(0), more: 1 });
  const newer = await answering(
    402,
    'application/problem+json',
    '{"title":"Pay","status":402,"code":"PayUp","data":[1]}',
  );
  expect(await failure(newer.row())).toMatchObject({ code: 'PayUp', status: 402, data: [1] });
});

test('middleware may change, repeat or answer a call', async () => {
  const twice = async (call, next) =>
    call.name === 'header' ? { value: 'mine' } : next({ ...call, args: [(await next(call)).value, 10] });
  const { client, spy } = watched({ middleware: [twice] });
  expect([await client.add(1, 2), await client.header(), spy.mock.calls.length]).toEqual([13, 'mine', 2]);
});

test("attempt() does not hide a bug in the user's own middleware", async () => {
  const { client } = watched({ middleware: [() => Promise.reject(new RangeError())] });
  await expect(attempt(client.write())).rejects.toThrow(RangeError);
});
