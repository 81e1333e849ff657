// What the types refuse is refused in JavaScript too, at once, and with what to write.
import { createClient, httpTransport, retry } from '@farcall/client';
import { implement, logCalls, memoryIdempotencyStore } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { fetchHandler } from '@farcall/server/fetch';
import { redisBroker } from '@farcall/server/redis';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';

const withFunction = (f, options) => defineApi('A', { f }, options);
const api = withFunction(query());
const services = [implement(api).handlers({ f() {} })];
const Tree = (value) =>
  z.object({
    value,
    get kids() {
      return z.array(Tree(value));
    },
  });
const asyncCodec = z.codec(z.string(), z.int(), { decode: async (text) => Number(text), encode: String });

test.each([
  ['"input". Write args: [schema]', () => withFunction(query({ input: z.int(), output: z.int() }))],
  ['"output". Write returns', () => withFunction(query({ output: z.int() }))],
  ['"retrysafe". Write retrySafe', () => withFunction(mutation({ retrysafe: true }))],
  ['Write yields: schema', () => withFunction(stream({ returns: z.int() }))],
  ['its args as an array', () => withFunction(query({ args: z.int() }))],
  ['"/p/:id" has a parameter', () => withFunction(query(), { route: () => '/p/:id' })],
  ['route is a function', () => withFunction(query(), { route: '/p' })],
  ['A.f: returns.kids', () => withFunction(query({ returns: Tree(z.int()) }))],
  ['A.f: returns.0 is an async codec', () => withFunction(query({ returns: z.tuple([asyncCodec]) }))],
  ['write retry(…), not retry', () => createClient(api, { middleware: [retry] })],
  ['middleware is a list', () => createClient(api, { middleware: retry() })],
  ['write httpTransport(…)', () => createClient(api, { transport: httpTransport })],
  ['"baseURL". Write baseUrl', () => createClient(api, { baseURL: '/' })],
  ['write { baseUrl }', () => createClient(api, '/')],
  ['Write use(logCalls(…))', () => implement(api).use(logCalls)],
  ['takes one middleware', () => implement(api).use([logCalls()])],
  ['use(first).use(second)', () => implement(api).use(logCalls(), logCalls())],
  ['implement(api).use(…)', () => fetchHandler({ services, middleware: [logCalls()] })],
  ['"createContext". Write context', () => fetchHandler({ services, createContext() {} })],
  ['`context` is a function', () => fetchHandler({ services, context: {} })],
  ['idempotency: { store }', () => fetchHandler({ services, idempotency: memoryIdempotencyStore() })],
  ['Give the prefix to Fastify', () => farcall({ services, prefix: '/rpc' })],
  ['a connection of ioredis', () => redisBroker('redis://127.0.0.1')],
])('a mistake is told: %s', (words, setUp) => {
  expect(setUp).toThrow(words);
});

test("what only looks like a mistake is the user's own", async () => {
  const httpTransport = async (_call) => ({ value: 1, status: 200, headers: new Headers() });
  expect(await createClient(api, { transport: httpTransport, baseUrl: '/', url: '/' }).f()).toBe(1);
});

const TOKEN = { type: 'apiKey', in: 'header', name: 'Private-Token' };

test.each([
  ['a header of its own', TOKEN, {}, true],
  ['a key in the URL', { type: 'apiKey', in: 'query', name: 'apikey' }, {}, true],
  ['a client certificate', { type: 'mutualTLS' }, {}, true],
  ['a usual header', { ...TOKEN, name: 'X-Api-Key' }, {}, false],
  ['a bearer token', { type: 'http', scheme: 'bearer' }, {}, false],
  ['a header of its own, with `caller`', TOKEN, { caller: () => 'me' }, false],
])(
  'retrySafe is warned of only if the default caller cannot see the sign-in: %s',
  (_name, token, idempotency, isWarned) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const docs = { securitySchemes: { token } };
    fetchHandler({ services, docs, idempotency });
    expect(warn).not.toHaveBeenCalled();
    fetchHandler({
      services: [implement(withFunction(mutation({ retrySafe: true }))).handlers({ f() {} })],
      docs,
      idempotency,
    });
    expect(warn.mock.calls).toEqual(isWarned ? [[expect.stringContaining('sign in by token')]] : []);
  },
);
