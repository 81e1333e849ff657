import { createClient } from '@farcall/client';
import { implement, logCalls } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { fetchHandler } from '@farcall/server/fetch';
import { mcpHandler } from '@farcall/server/mcp';
import { defineApi, mutation, query, RpcError, stream } from '@farcall/shared';
import { Registry } from 'prom-client';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { measureAnswers } from '../../examples/recipes/prometheus.js';
import { aborted, collect, failure, gate, get, host, raw, serve } from '../support/serve.js';
import { TRANSPORTS } from '../support/transports.js';

const functions = {
  read: query({ args: [z.int().optional()], returns: z.int(), tool: true }),
  create: mutation({ retrySafe: true, rest: { method: 'PUT', path: '/things', status: 201 } }),
  crash: query(),
  late: query(),
  ticks: stream({ yields: z.int() }),
  tagged: query({ returns: z.int() }),
  download: query({ returns: z.file() }),
};
const api = defineApi('Seen', functions);

function watched(more) {
  const reports = [];
  const started = gate();
  const tag = (call, value) => call.responseHeaders.set('etag', '"v7"') ?? value;
  const service = implement(api)
    .use(logCalls())
    .handlers({
      read: () => 1,
      create() {},
      crash: () => Promise.reject(new Error('Duplicate')),
      late: (call) => started.open() ?? aborted(call.signal),
      async *ticks() {
        yield 1;
      },
      tagged: (call) => tag(call, 1),
      download: (call) => tag(call, new File(['x'], 'x')),
    });
  const options = {
    services: [service],
    onError: () => new RpcError('Conflict'),
    onAnswer: (report) => reports.push(report),
    ...more,
  };
  // A batch's companion is an unknown function.
  const seen = (withUnknown) =>
    reports
      .filter(({ name }) => name || withUnknown)
      .map(({ name, status, code }) => `${name} ${status} ${code}`);
  return { options, reports, seen, started };
}

test.each(TRANSPORTS)('over $name, onAnswer is told once what each caller got', async ({ open }) => {
  const { options, reports, seen, started } = watched();
  const transport = await open(options);
  const client = createClient(api, { transport });
  const controller = new AbortController();
  const left = failure(client.late.with({ signal: controller.signal })());
  await started;
  controller.abort();
  await left;
  await expect.poll(seen).toEqual(['late 499 Aborted']);

  await client.read();
  await client.create();
  await failure(client.read('one'));
  await failure(client.crash());
  await failure(client.late.with({ headers: { 'farcall-timeout': '50' } })());
  await collect(client.ticks());
  expect(seen().slice(1)).toEqual([
    'read 200 undefined',
    'create 204 undefined',
    'read 400 InvalidArguments',
    'crash 409 Conflict',
    'late 504 Timeout',
    'ticks 200 undefined',
  ]);
  expect(reports.find(({ code }) => code === 'Timeout')).toMatchObject({
    api: 'Seen',
    ms: expect.any(Number),
  });

  reports.length = 0;
  await failure(createClient(defineApi('Seen', { madeUp: query() }), { transport }).madeUp());
  expect(new Set(seen(true))).toEqual(new Set([' 404 UnknownFunction']));
});

describe.each([
  ['Fastify', async (options) => ({ send: fetch, baseUrl: (await serve(options)).baseUrl })],
  [
    'a fetch host',
    (options) => {
      const handler = fetchHandler({ ...options, logger: { info() {}, error() {} } });
      return { send: (url, init) => handler(new Request(url, init)), baseUrl: 'http://localhost' };
    },
  ],
])('on %s', (_host, open) => {
  test('onAnswer has the real status, and the refusals before any middleware', async () => {
    const { options, seen } = watched({ batch: true });
    const { send, baseUrl } = await open(options);
    await send(`${baseUrl}/things`, { method: 'PUT' });
    await send(`${baseUrl}/api/Seen/create`);
    await send(`${baseUrl}/api/Seen/create`, { method: 'POST', body: 'text' });
    await send(`${baseUrl}/api/Seen/read`, { headers: { 'if-none-match': '*' } });
    await send(`${baseUrl}/api/Seen/_batch`, { method: 'POST', body: 'text' });
    expect(seen(true)).toEqual([
      'create 201 undefined',
      'create 405 MethodNotAllowed',
      'create 415 UnsupportedMediaType',
      'read 304 undefined',
      ' 415 UnsupportedMediaType',
    ]);
  });

  test.each(['tagged', 'download'])(
    'the ETag that the handler of %s sets stands, and is what If-None-Match meets',
    async (name) => {
      const { send, baseUrl } = await open(watched().options);
      const ask = async (held) => {
        const { status, headers } = await send(`${baseUrl}/api/Seen/${name}`, {
          headers: { 'if-none-match': held },
        });
        return [status, headers.get('etag')];
      };
      expect([await ask('"v6"'), await ask('"v6", W/"v7"'), await ask('"v77"')]).toEqual([
        [200, '"v7"'],
        [304, '"v7"'],
        [200, '"v7"'],
      ]);
    },
  );

  test.each(['""', ''])('the Idempotency-Key `%s` is refused', async (key) => {
    const { send, baseUrl } = await open(watched().options);
    expect(
      (await send(`${baseUrl}/things`, { method: 'PUT', headers: { 'idempotency-key': key } })).status,
    ).toBe(400);
  });
});

test("onAnswer hears of an agent's call", async () => {
  const { options, seen } = watched();
  const body = JSON.stringify({
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'Seen_read', arguments: {} },
  });
  const headers = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' };
  const mcp = mcpHandler({ ...options, logger: { info() {}, error() {} } });
  await (await mcp(new Request('http://localhost/mcp', { method: 'POST', headers, body }))).text();
  expect(seen()).toEqual(['read 200 undefined']);
});

test("onAnswer hears of a hook's refusal, and one that throws changes no answer", async () => {
  const { options, seen } = watched();
  const onAnswer = (report) => options.onAnswer(report) && Promise.reject(new Error('No metrics'));
  const { baseUrl, logs } = await host((app) => {
    app.addHook('onRequest', async ({ headers }) => {
      if (!headers.authorization) throw Object.assign(new Error('Sign in'), { statusCode: 401 });
    });
    return app.register(farcall({ ...options, onAnswer }));
  });
  const statuses = [];
  for (const headers of [{}, { authorization: 'a' }])
    statuses.push((await get(`${baseUrl}/api/Seen/read`, headers)).status);
  expect([statuses, seen()]).toEqual([
    [401, 200],
    ['read 401 Unauthorized', 'read 200 undefined'],
  ]);
  expect(logs.filter(({ msg }) => msg === 'onAnswer failed')).toHaveLength(2);
});

test('logCalls says what the caller got: past the deadline, and after onError', async () => {
  const { baseUrl, logs } = await serve(watched().options);
  await get(`${baseUrl}/api/Seen/late`, { 'farcall-timeout': '20' });
  await get(`${baseUrl}/api/Seen/crash`);
  await expect.poll(() => logs.flatMap(({ outcome }) => outcome ?? [])).toEqual(['Timeout', 'Conflict']);
});

test('the recipe for Prometheus counts each answer under labels that no caller can choose', async () => {
  const registry = new Registry();
  const { baseUrl } = await serve(watched({ onAnswer: measureAnswers(registry) }).options);
  for (const name of ['read', 'read', 'crash', 'one', 'other'])
    await raw(`${baseUrl}/api/Seen/${name}`, '[]');
  expect((await registry.metrics()).match(/(?<=_count).*/g)).toEqual([
    '{api="Seen",name="read",status="200",code=""} 2',
    '{api="Seen",name="crash",status="409",code="Conflict"} 1',
    '{api="",name="",status="404",code="UnknownFunction"} 2',
  ]);
});
