import { gunzipSync, gzipSync } from 'node:zlib';
import { batchTransport, createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, mutation, query, RpcError, stream } from '@farcall/shared';
import compress from '@fastify/compress';
import cookie from '@fastify/cookie';
import cors from '@fastify/cors';
import jwt from '@fastify/jwt';
import multipart from '@fastify/multipart';
import rateLimit from '@fastify/rate-limit';
import fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { aborted, failure, get, host, raw } from '../support/serve.js';

const api = defineApi('Guest', {
  echo: query({ args: [z.string()], returns: z.string() }),
  refuse: mutation(),
  upload: mutation({ args: [z.file()], returns: z.string() }),
  ticks: stream({ yields: z.int() }),
});
const service = implement(api).handlers({
  echo: (text) => text,
  refuse(call) {
    call.responseHeaders.append('set-cookie', 'a=1');
    call.context.reply.setCookie('b', '2');
    throw new RpcError('Unauthorized', { message: 'No. '.repeat(500) });
  },
  upload: (file) => file.text(),
  async *ticks({ signal }) {
    yield 1;
    await aborted(signal);
  },
});
const plugin = () =>
  farcall({ services: [service], context: (_request, reply) => ({ reply }), batch: true, docs: true });

describe('in a host with parsers, handlers and plugins of its own', async () => {
  const ORIGIN = 'https://app.example.com';
  const { baseUrl } = await host(async (app) => {
    app.removeContentTypeParser('application/json');
    app.addContentTypeParser('application/json', { parseAs: 'string' }, (_request, text, done) =>
      done(null, { parsedByHost: text }),
    );
    app.setErrorHandler((_error, _request, reply) => reply.code(418).send('host error'));
    app.setNotFoundHandler((_request, reply) => reply.code(404).send('host 404'));
    await app
      .register(cors, { origin: [ORIGIN] })
      .register(cookie)
      .register(compress)
      .register(multipart);
    await app.register(
      async (v1) => {
        await v1.register(plugin(), { prefix: '/rpc' });
        v1.post('/own', (request) => request.body);
        v1.post('/file', async (request) => (await request.file()).filename);
        v1.get('/fails', () => Promise.reject(new Error()));
      },
      { prefix: '/api/v1' },
    );
  });
  const root = `${baseUrl}/api/v1/rpc`;
  const client = createClient(api, { baseUrl: root });
  const json = { 'content-type': 'application/json' };

  test("the host's routes work as before", async () => {
    const body = new FormData();
    body.append('f', new File(['x'], 'a.txt'));
    expect((await raw(`${baseUrl}/api/v1/own`, '{')).json).toEqual({ parsedByHost: '{' });
    expect(await (await fetch(`${baseUrl}/api/v1/file`, { method: 'POST', body })).text()).toBe('a.txt');
    expect((await get(`${baseUrl}/api/v1/fails`)).text).toBe('host error');
    expect((await get(`${root}/other`)).text).toBe('host 404');
  });

  test('calls and uploads work under the whole prefix', async () => {
    expect([await client.echo('a'), await client.upload(new File(['b'], 'b'))]).toEqual(['a', 'b']);
    expect(
      (await raw(`${root}/api/Guest/echo`, gzipSync('"c"'), { ...json, 'content-encoding': 'gzip' })).json,
    ).toBe('c');
    expect((await failure(client.echo(1))).code).toBe('InvalidArguments');
  });

  test('the docs honour the whole prefix', async () => {
    expect((await get(`${root}/docs/openapi.json`)).json.servers).toEqual([{ url: '/api/v1/rpc' }]);
    expect((await get(`${root}/docs`)).text).toContain('/api/v1/rpc/api/Guest/echo');
  });

  test.each([
    ['echo', '[1]'],
    ['_batch', '[{"name":"echo","args":["a"]}]'],
    ['ticks', '[]'],
    ['unknown', '[]'],
  ])('CORS headers are on the answer of %s', async (name, body) => {
    const response = await fetch(`${root}/api/Guest/${name}`, {
      method: 'POST',
      body,
      headers: { ...json, origin: ORIGIN },
    });
    await response.body.cancel();
    expect(response.headers.get('access-control-allow-origin')).toBe(ORIGIN);
  });

  test('a 401 keeps its status and both cookies under compression', async () => {
    const { status, headers, bytes } = await raw(`${root}/api/Guest/refuse`, '', {
      ...json,
      'accept-encoding': 'gzip',
    });
    expect([status, headers['set-cookie'].map((each) => each.slice(0, 3)).sort()]).toEqual([
      401,
      ['a=1', 'b=2'],
    ]);
    expect(JSON.parse(gunzipSync(bytes)).code).toBe('Unauthorized');
  });

  test('a tiny event is not held back by compression', async () => {
    const ticks = client.ticks();
    expect((await ticks.next()).value).toBe(1);
    await ticks.return();
  });
});

test("the host's JWT hook guards calls, and its refusal is typed", async () => {
  const { app, baseUrl } = await host(async (app) => {
    await app.register(jwt, { secret: 'for this test' });
    app.addHook('onRequest', (request) => request.jwtVerify());
    await app.register(plugin());
  });
  expect((await failure(createClient(api, { baseUrl }).echo('a'))).code).toBe('Unauthorized');
  expect(
    await createClient(api, { baseUrl, headers: { authorization: `Bearer ${app.jwt.sign({})}` } }).echo('a'),
  ).toBe('a');
});

test('@fastify/rate-limit surfaces as TooManyRequests, with Retry-After', async () => {
  const { baseUrl } = await host((app) =>
    app.register(rateLimit, { max: 1, timeWindow: 60_000 }).register(plugin()),
  );
  const client = createClient(api, { baseUrl });
  await client.echo('a');
  const error = await failure(client.echo('a'));
  expect([error.code, Number(error.headers.get('retry-after')) > 0]).toEqual(['TooManyRequests', true]);
});

test("the docs can be moved, and put behind the host's auth", async () => {
  const onRequest = async (request, reply) =>
    request.headers.authorization ? undefined : reply.code(401).send();
  const { baseUrl } = await host((app) =>
    app.register(farcall({ services: [service], docs: { path: '/reference', onRequest } })),
  );
  const statuses = async (headers) =>
    Promise.all(
      ['', '/openapi.json', '/page.js'].map(
        async (path) => (await get(`${baseUrl}/reference${path}`, headers)).status,
      ),
    );
  expect([await statuses({}), await statuses({ authorization: 'x' })]).toEqual([
    [401, 401, 401],
    [200, 200, 200],
  ]);
  expect(await createClient(api, { baseUrl }).echo('a')).toBe('a');
});

describe('routes', () => {
  const serviceAt = (name, route) =>
    implement(defineApi(name, { a: query({ returns: z.string() }) }, { route })).handlers({ a: () => name });

  test('come from the route builder, for several APIs at once', async () => {
    const services = [
      serviceAt('One', (apiName, name) => `/v2/${apiName.toLowerCase()}:${name}`),
      serviceAt('Två'),
    ];
    const { baseUrl } = await host((app) => app.register(farcall({ services })));
    expect((await get(`${baseUrl}/v2/one:a`)).json).toBe('One');
    expect(await Promise.all(services.map(({ api }) => createClient(api, { baseUrl }).a()))).toEqual([
      'One',
      'Två',
    ]);
  });

  test('that collide fail at start-up, with both named', async () => {
    const services = [serviceAt('One', () => '/same'), serviceAt('Two', () => '/same')];
    await expect(fastify().register(farcall({ services })).ready()).rejects.toThrow(
      'One.a and Two.a have the same route',
    );
  });

  test('for batches and docs are off unless asked for', async () => {
    const { baseUrl } = await host((app) => app.register(farcall({ services: [service] })));
    const client = createClient(api, { transport: batchTransport({ baseUrl }) });
    expect((await failure(Promise.all([client.echo('a'), client.echo('b')]))).message).toContain(
      'batch: true',
    );
    expect((await get(`${baseUrl}/docs`)).status).toBe(404);
  });
});

test('a public answer becomes private when the host adds a cookie', async () => {
  const cached = defineApi('Cached', {
    read: query({ returns: z.int(), cache: { maxAgeSeconds: 9, public: true } }),
  });
  const context = (request, reply) => void (request.headers.fresh && reply.setCookie('session', '1'));
  const services = [implement(cached).handlers({ read: () => 1 })];
  const { baseUrl } = await host((app) => app.register(cookie).register(farcall({ services, context })));
  const control = async (headers) =>
    (await get(`${baseUrl}/api/Cached/read`, headers)).headers['cache-control'];
  expect([await control({}), await control({ fresh: '1' })]).toEqual([
    'public, max-age=9',
    'private, max-age=9',
  ]);
});

test('the docs page says which functions need credentials', async () => {
  const docs = {
    securitySchemes: { token: {} },
    security: ({ name }) => (name === 'refuse' ? ['token'] : []),
  };
  const { baseUrl } = await host((app) => app.register(farcall({ services: [service], docs })));
  const said = (await get(`${baseUrl}/docs`)).text.match(/needs (no )?credentials[^<]*/g);
  expect(said.slice(0, 2)).toEqual(['needs no credentials', 'needs credentials: token']);
});
