// Each field of a result is sent where its route says, and each failure in the API's own body.
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { fetchHandler } from '@farcall/server/fetch';
import { bytes, defineApi, mutation, RpcError } from '@farcall/shared';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { host } from '../support/serve.js';
import { JSON_BODY, ON_EACH_HOST } from './one-route.js';

const errors = {
  schema: z.object({ code: z.string(), fields: z.array(z.string()).default([]) }),
  write: ({ code, issues }) => ({ code, fields: issues?.map(({ field }) => field), secret: 'left out' }),
  invalidStatus: 422,
};

describe.each(ON_EACH_HOST)('on %s', (_name, serve) => {
  test('a replay has the status, the headers and the body of the first answer', async () => {
    const { calls, send } = await serve({
      returns: z.object({ status: z.literal([200, 201]), tag: z.string(), at: z.date(), id: z.bigint() }),
      retrySafe: true,
      rest: { response: { status: 'status', headers: { ETag: 'tag', 'Last-Modified': 'at' } } },
      handler: () => ({ status: 201, tag: '"1"', at: new Date(0), id: 7n }),
    });
    for (const replayed of [null, 'true']) {
      const answer = await send('/run', undefined, { 'idempotency-key': 'a-key-of-enough-length' });
      const headers = ['etag', 'last-modified', 'idempotent-replayed'].map((name) =>
        answer.headers.get(name),
      );
      expect([answer.status, headers, await answer.text()]).toEqual([
        201,
        ['"1"', 'Thu, 01 Jan 1970 00:00:00 GMT', replayed],
        '{"id":"7"}',
      ]);
    }
    expect(calls).toHaveLength(1);
  });

  test('a value in a header stays text, a list is one header, and null is none', async () => {
    const { send } = await serve({
      returns: z.object({ url: z.string(), links: z.array(z.string()), next: z.string().nullable() }),
      rest: {
        method: 'GET',
        status: 302,
        response: { headers: { Location: 'url', Link: 'links', Next: 'next' } },
      },
      handler: () => ({ url: '/é\r\nSet-Cookie: a=b', links: ['<a>', '<b>'], next: null }),
    });
    const answer = await send('/run', undefined, { 'if-none-match': '*' });
    const headers = ['location', 'link', 'next', 'set-cookie'].map((name) => answer.headers.get(name));
    expect([answer.status, headers, await answer.text()]).toEqual([
      302,
      ['/%C3%A9%0D%0ASet-Cookie: a=b', '<a>, <b>', null, null],
      '',
    ]);
  });

  test.each([
    ['text/csv', z.string(), 'é,"b"\n', 'text/csv; charset=utf-8'],
    ['image/png', bytes(), new Uint8Array([0, 255]), 'image/png'],
  ])('%s is sent as it is, with an ETag', async (type, returns, value, sentAs) => {
    const { send } = await serve({
      returns,
      rest: { method: 'GET', response: { type } },
      handler: () => value,
    });
    const answer = await send();
    expect([answer.headers.get('content-type'), Buffer.from(await answer.arrayBuffer())]).toEqual([
      sentAs,
      Buffer.from(value),
    ]);
    expect((await send('/run', undefined, { 'if-none-match': answer.headers.get('etag') })).status).toBe(304);
  });

  test('a status with no body leaves the body out', async () => {
    const { send } = await serve({
      args: [z.object({ status: z.literal([200, 204]) })],
      returns: z.object({ status: z.literal([200, 204]), item: z.int() }),
      rest: { query: ['status'], response: { status: 'status', body: 'item' } },
      handler: ({ status }) => ({ status, item: 1 }),
    });
    expect(await (await send('/run?status=200')).text()).toBe('1');
    const empty = await send('/run?status=204');
    expect([empty.status, empty.headers.get('content-type')]).toEqual([204, null]);
  });

  test('every failure has the body of the API, and the ordinary route keeps problem documents', async () => {
    const { send } = await serve({
      args: [z.object({ items: z.array(z.object({ price: z.int() })) })],
      apiOptions: { rest: { errors } },
      handler: ({ items }) => Promise.reject(items.length ? new RpcError('Forbidden') : new Error('Broken')),
      options: { logger: { error() {}, warn() {} } },
    });
    for (const [body, headers, status, code, fields = []] of [
      ['{"items":[{"price":"x"}]}', JSON_BODY, 422, 'InvalidArguments', ['items.0.price']],
      ['{', JSON_BODY, 400, 'BadRequest'],
      ['{}', {}, 415, 'UnsupportedMediaType'],
      ['{}', { origin: 'https://elsewhere.test' }, 403, 'Forbidden'],
      ['{"items":[{"price":1}]}', JSON_BODY, 403, 'Forbidden'],
      ['{"items":[]}', JSON_BODY, 500, 'Internal'],
    ]) {
      const answer = await send('/run', body, headers);
      expect([answer.status, answer.headers.get('content-type'), await answer.json()]).toEqual([
        status,
        'application/json; charset=utf-8',
        { code, fields },
      ]);
    }
    expect(await (await send('/api/Some/run', '[1]', JSON_BODY)).json()).toMatchObject({ status: 400 });
  });

  test("a range past a file's end has the body of the API, and a code for metrics", async () => {
    const codes = [];
    const { send } = await serve({
      returns: z.file(),
      rest: { method: 'GET' },
      apiOptions: { rest: { errors } },
      options: { onAnswer: ({ code }) => codes.push(code) },
      handler: () => new File(['abc'], 'a'),
    });
    const answer = await send('/run', undefined, { range: 'bytes=9-' });
    expect([answer.status, answer.headers.get('content-range'), await answer.json(), codes]).toEqual([
      416,
      'bytes */3',
      { code: 'BadRequest', fields: [] },
      ['BadRequest'],
    ]);
  });

  test('a wrong input in a header is called by that header', async () => {
    const { send } = await serve({
      args: [z.object({ since: z.date() })],
      rest: { headers: { 'If-Unmodified-Since': 'since' } },
      apiOptions: { rest: { errors } },
    });
    const answer = await send('/run', undefined, { 'if-unmodified-since': 'soon' });
    expect((await answer.json()).fields).toEqual(['If-Unmodified-Since']);
  });

  test("a handler's issue names its field, with or without the argument's index", async () => {
    const issues = [
      [0, 'name'],
      ['owner', 'id'],
    ].map((path) => ({ path, message: 'Taken' }));
    const { send } = await serve({
      args: [z.object({ name: z.string() })],
      apiOptions: { rest: { errors } },
      handler: () => Promise.reject(new RpcError('InvalidArguments', { issues })),
    });
    expect((await (await send('/run', '{"name":"a"}', JSON_BODY)).json()).fields).toEqual([
      'name',
      'owner.id',
    ]);
  });

  test("text that is no number or boolean is refused in the schema's words, beside the other issues", async () => {
    const { calls, send } = await serve({
      args: [
        z.object({
          own: z.int('Give a page'),
          plain: z.number().nullable().default(1),
          flag: z.boolean().optional(),
          coerced: z.coerce.boolean().optional(),
        }),
      ],
      rest: { method: 'GET' },
    });
    expect((await (await send('/run?own=x&plain=&flag=maybe')).json()).issues).toMatchObject([
      { path: [0, 'own'], code: 'invalid_type', message: 'Give a page' },
      { path: [0, 'plain'], code: 'invalid_type', message: 'expected a number' },
      { path: [0, 'flag'], code: 'invalid_type', message: 'expected true or false' },
    ]);
    expect([(await send('/run?own=1&coerced=no')).status, calls]).toEqual([400, []]);
  });
});

const serviceOf = (definition, options) =>
  implement(defineApi('Some', { run: mutation(definition) }, options)).handlers({ run() {} });

test("a Fastify hook's error has the body of the API too", async () => {
  const services = [serviceOf({ rest: { method: 'POST', path: '/run' } }, { rest: { errors } })];
  const { baseUrl } = await host((app) => {
    app.addHook('onRequest', () => Promise.reject(new RpcError('Unauthorized')));
    app.register(farcall({ services }));
  });
  const answer = await fetch(`${baseUrl}/run`, { method: 'POST' });
  expect([answer.status, await answer.json()]).toEqual([401, { code: 'Unauthorized', fields: [] }]);
});

test('an error body that breaks its schema is logged, and the caller gets the problem', async () => {
  const logged = [];
  const rest = { errors: { ...errors, write: () => ({}) } };
  const handle = fetchHandler({
    services: [serviceOf({ args: [z.int()], rest: { method: 'POST', path: '/run' } }, { rest })],
    logger: { error: ({ err }) => logged.push(err.message), warn() {} },
  });
  const answer = await handle(new Request('http://host/run', { method: 'POST' }));
  expect([answer.status, (await answer.json()).code, logged]).toEqual([
    422,
    'InvalidArguments',
    [expect.stringContaining('The error body breaks its schema')],
  ]);
});

test('a body with no length and no type is not taken for an empty one', async () => {
  const args = [z.object({ name: z.string().optional() })];
  const handle = fetchHandler({ services: [serviceOf({ args, rest: { method: 'PATCH', path: '/run' } })] });
  const body = new TextEncoder().encode('{"name":"x"}');
  expect((await handle(new Request('http://host/run', { method: 'PATCH', body }))).status).toBe(415);
});

test.each([
  ['rest binds "dry", and its inputs are: id, range', { query: ['dry'] }],
  ['rest binds "id" twice', { query: ['id'], headers: { 'X-Id': 'id' } }],
  ['rest binds "id" twice', { path: '/run/:id', body: 'id' }],
  ['"range" is nested or a file, so the header X-Range', { headers: { 'X-Range': 'range' } }],
  ['"X Id", which cannot be a header', { headers: { 'X Id': 'id' } }],
  ['a form cannot be the single value "id"', { body: 'id', form: true }],
  [
    'rest.response names "tag", and the result\'s fields are: code, item',
    { response: { headers: { ETag: 'tag' } } },
  ],
  ['rest.response binds "code" twice', { response: { headers: { A: 'code', B: 'code' } } }],
  ['"item" is nested, so the header A', { response: { headers: { A: 'item' } } }],
  ['the field "code" must list its statuses', { response: { status: 'code' } }],
  ["Content-Length is the server's own", { response: { headers: { 'Content-Length': 'code' } } }],
  ['text/csv needs a body that is a string', { response: { type: 'text/csv' } }],
])('a binding that cannot work fails at start-up: %s', (words, rest) => {
  const service = serviceOf({
    args: [z.object({ id: z.int(), range: z.object({}) })],
    returns: z.object({ code: z.int(), item: z.object({}) }),
    rest: { method: 'POST', path: '/run', ...rest },
  });
  expect(() => fetchHandler({ services: [service] })).toThrow(words);
});
