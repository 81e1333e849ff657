import { createServer } from 'node:http';
import { createClient, retry } from '@farcall/client';
import { implement } from '@farcall/server';
import { localTransport } from '@farcall/server/local';
import { defineApi, query, RpcError, stream } from '@farcall/shared';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { freePort } from '../support/processes.js';
import { aborted, collect, failure, listen, serve } from '../support/serve.js';
import { TRANSPORTS } from '../support/transports.js';

const api = defineApi('Chain', { get: query({ returns: z.int() }), ticks: stream({ yields: z.int() }) });

/** A service that hands each call on to `next`. `calls` gets each of its own. */
const relay = (next, calls = [], optionsOf = (call) => ({ parent: call })) =>
  implement(api).handlers({
    get: (call) => calls.push(call) && next.get.with(optionsOf(call))(),
    ticks: (call) => calls.push(call) && next.ticks.with(optionsOf(call))(),
  });

async function* tickOnce(call) {
  yield 1;
  await aborted(call.signal);
}

/** Three services, of which the last has these handlers. */
async function chain(open, { get, ticks = tickOnce }, clientOptions) {
  const calls = [];
  const last = implement(api).handlers({
    get: (call) => calls.push(call) && get(call),
    ticks: (call) => calls.push(call) && ticks(call),
  });
  const connect = async (service, more) =>
    createClient(api, { transport: await open({ services: [service] }), ...more });
  const middle = await connect(relay(await connect(last), calls));
  return { calls, first: await connect(relay(middle, calls), clientOptions) };
}

describe.each(TRANSPORTS)('a chain of three services over $name', ({ open }) => {
  test('has one deadline, at which each stops, and the first caller gets Timeout', async () => {
    const { first, calls } = await chain(open, { get: (call) => aborted(call.signal).then(() => 1) });
    const before = Date.now();
    // As a header, so that the answer is the server's, and not the client's own timer.
    const error = await failure(first.get.with({ headers: { 'farcall-timeout': '1500' } })());
    expect([error.code, error.status, calls.length]).toEqual(['Timeout', 504, 3]);
    for (const { deadline } of calls) expect(deadline).toBeGreaterThanOrEqual(before + 1500);
    await expect.poll(() => calls.map(({ signal }) => signal.aborted || 'running').slice(2)).toEqual([true]);
  });

  test('is cancelled to its end, for a call and for a stream', async () => {
    const { first, calls } = await chain(open, { get: (call) => aborted(call.signal).then(() => 1) });
    const controller = new AbortController();
    const ended = failure(first.get.with({ signal: controller.signal })());
    await expect.poll(() => calls.length).toBe(3);
    controller.abort();
    for await (const _tick of first.ticks()) break;
    expect((await ended).code).toBe('Aborted');
    await expect.poll(() => calls.map(({ signal }) => signal.aborted)).toEqual(Array(6).fill(true));
    expect(calls.map(({ deadline }) => deadline)).toEqual(Array(6).fill(undefined));
  });

  test('hands an outage to the first caller, whose retry gets past it', async () => {
    let outages = 2;
    const get = () =>
      outages-- > 0 ? Promise.reject(new RpcError('Unavailable', { message: 'secret' })) : 7;
    const { first } = await chain(open, { get }, { middleware: [retry({ attempts: 2, baseDelayMs: 1 })] });
    const error = await failure(first.get());
    expect([error.code, error.message.includes('secret')]).toEqual(['Unavailable', false]);
    outages = 1;
    expect(await first.get()).toBe(7);
  });
});

const behindProxy = (status) =>
  listen(createServer((_request, response) => response.writeHead(status).end('Oops')));
const failing = async (code) => {
  const fail = () => Promise.reject(new RpcError(code));
  return (await serve({ services: [implement(api).handlers({ get: fail, ticks: fail })] })).baseUrl;
};

test.each([
  ['is not there', async () => `http://127.0.0.1:${await freePort()}`, 'Unavailable'],
  ["is behind a proxy's 502", () => behindProxy(502), 'Unavailable'],
  ["is behind a proxy's 504", () => behindProxy(504), 'Timeout'],
  ["is behind a proxy's 404", () => behindProxy(404), 'Internal'],
  ['times out', () => failing('Timeout'), 'Timeout'],
  ['refuses us', () => failing('Unauthorized'), 'Internal'],
  ['limits us', () => failing('TooManyRequests'), 'Internal'],
])('a callee that %s is told of in our own words, and only under parent', async (_how, addressOf, code) => {
  const callee = createClient(api, { baseUrl: await addressOf() });
  const server = await serve({ services: [relay(callee)] });
  const client = createClient(api, server);
  for (const error of [await failure(client.get()), await failure(collect(client.ticks()))])
    expect([error.code, error.message.includes('127.0.0.1')]).toEqual([code, false]);
  expect(server.logs.filter(({ err }) => err)).toHaveLength(2);

  const orphan = createClient(api, await serve({ services: [relay(callee, [], () => ({}))] }));
  expect((await failure(orphan.get())).code).toBe('Internal');
});

test("the shorter of a parent's deadline and a call's own timeout is the one that the callee is told", async () => {
  const told = [];
  const transport = async ({ headers }) => ({ value: told.push(Number(headers.get('farcall-timeout'))) });
  const { signal } = new AbortController();
  const { get } = createClient(api, { transport, timeoutMs: 60_000 });
  for (const leftMs of [20_000, 600_000])
    await get.with({ parent: { signal, deadline: Date.now() + leftMs } })();
  expect(told.map((ms) => Math.ceil(ms / 20_000))).toEqual([1, 3]);
  const slow = createClient(api, { transport: () => new Promise(() => {}) }).get;
  expect((await failure(slow.with({ parent: { signal, deadline: 0 } })())).code).toBe('Timeout');
});

describe('with rethrow', () => {
  const redirect = Object.assign(new Error('NEXT_REDIRECT'), {
    digest: 'NEXT_REDIRECT;replace;/sign-in;307;',
  });
  function local(error, more) {
    const logged = [];
    const service = implement(api).handlers({
      get: () => Promise.reject(error),
      async *ticks() {
        yield 1;
        throw error;
      },
    });
    const logger = { info() {}, error: (details) => logged.push(details) };
    return {
      logged,
      ...createClient(api, {
        transport: localTransport({ services: [service], logger, rethrow: true, ...more }),
      }),
    };
  }

  test('an unexpected error reaches the caller as itself, from a stream too, and is not logged', async () => {
    const { get, ticks, logged } = local(redirect);
    const values = [];
    expect(await failure(get())).toBe(redirect);
    expect(await failure(collect(ticks(), values))).toBe(redirect);
    expect([values, logged]).toEqual([[1], []]);
  });

  test('an error that was meant for the caller, or that onError maps, is as ever', async () => {
    expect((await failure(local(new RpcError('Forbidden')).get())).code).toBe('Forbidden');
    const mapped = local(redirect, { onError: () => new RpcError('Conflict') });
    expect((await failure(mapped.get())).code).toBe('Conflict');
    const without = local(redirect, { rethrow: false });
    expect([(await failure(without.get())).code, without.logged.length]).toEqual(['Internal', 1]);
  });
});
