// A handler runs only for the request that its caller sent, and the right side is blamed where it cannot.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect, constants, createServer as createHttp2Server } from 'node:http2';
import { batchTransport, createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { fetchHandler } from '@farcall/server/fetch';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { serveHttp2 } from '../support/http2.js';
import { cleanUp, collect, failure, listen, raw, serve, settled } from '../support/serve.js';

const Filter = z.object({ owner: z.string().optional() }).optional();
const api = defineApi('Shop', {
  list: query({ args: [Filter], returns: z.string() }),
  watch: stream({ args: [Filter], yields: z.string() }),
  clear: mutation({ args: [Filter] }),
  pay: mutation({ args: [z.int()] }),
  attach: mutation({ args: [z.file()] }),
  header: query({ args: [z.string()], returns: z.string().nullable() }),
});

function shop() {
  const ran = vi.fn();
  const service = implement(api).handlers({
    list: (filter) => filter?.owner ?? 'everyone',
    async *watch(filter) {
      yield filter?.owner ?? 'everyone';
    },
    clear: ran,
    pay: ran,
    attach: ran,
    header: (name, call) => call.headers.get(name),
  });
  return { ran, options: { services: [service], batch: true } };
}

async function honoOnHttp2(options) {
  const fetch = fetchHandler(options);
  const server = createAdaptorServer({
    fetch,
    createServer: createHttp2Server,
    overrideGlobalObjects: false,
  });
  const session = connect(await listen(server));
  cleanUp(() => session.destroy());
  return { session };
}

describe.each([
  ['Fastify', serveHttp2],
  ['a fetch host', honoOnHttp2],
])('on %s with HTTP/2', (_name, open) => {
  const form = '--b\r\ncontent-disposition: form-data; name="f"; filename="f"\r\n\r\nx\r\n--b--';
  const upload = { 'content-type': 'multipart/form-data; boundary=b', 'farcall-upload': '1' };

  test.each([
    ['no body', 'clear', {}, '', 'reset'],
    ['half a number', 'pay', {}, '12', 'reset'],
    ['less than its length', 'pay', { 'content-length': 5 }, '12', 'end'],
    ['a batch', '_batch', {}, '[{"name":"clear"}]', 'reset'],
    ['an upload', 'attach', upload, form, 'reset'],
  ])('a request that is cut after %s runs no handler', async (_what, name, headers, body, how) => {
    const { ran, options } = shop();
    const { session } = await open(options);
    const post = (to, more) =>
      session
        .request({
          ':method': 'POST',
          ':path': `/api/Shop/${to}`,
          'content-type': 'application/json',
          ...more,
        })
        .on('error', () => {});
    const cut = post(name, headers);
    cut.write(body);
    await settled(() => 0);
    if (how === 'end') cut.end();
    // Unlike `close`, this sends the reset without first ending the body.
    else cut.destroy(Object.assign(new Error(), { code: constants.NGHTTP2_CANCEL }));
    await settled(() => 0);
    expect(ran).not.toHaveBeenCalled();
    await once(post('pay').end('7'), 'response');
    expect(ran.mock.calls.map(([amount]) => amount)).toEqual([7]);
  });
});

describe('behind a redirect', () => {
  async function redirected(status) {
    const { ran, options } = shop();
    const target = (await serve(options)).baseUrl;
    const baseUrl = await listen(
      createServer((request, response) =>
        response.writeHead(status, { location: target + request.url }).end(),
      ),
    );
    return { ran, baseUrl, client: createClient(api, { baseUrl }) };
  }
  const ann = { owner: 'ann' };

  test.each([301, 302, 303])(
    'a call that %i strips of its arguments fails, and names the redirect',
    async (status) => {
      const { client, ran } = await redirected(status);
      for (const call of [() => client.list(ann), () => collect(client.watch(ann)), () => client.clear(ann)])
        expect((await failure(call())).message).toContain('redirect');
      expect([await client.list(), ran.mock.calls]).toEqual(['everyone', []]);
    },
  );

  test('a batch that is turned into a GET fails', async () => {
    const client = createClient(api, { transport: batchTransport(await redirected(301)) });
    const errors = await Promise.all([failure(client.list(ann)), failure(client.list(ann))]);
    expect(errors.map(({ code }) => code)).toEqual(['MethodNotAllowed', 'MethodNotAllowed']);
  });

  test.each([307, 308])('%i keeps the arguments', async (status) => {
    expect(await (await redirected(status)).client.list(ann)).toBe('ann');
  });
});

describe("a client's headers", () => {
  test.each([
    ['a Headers', () => new Headers({ authorization: 'ann' })],
    ['a Map', () => new Map([['authorization', 'ann']])],
    ['pairs', () => [['authorization', 'ann']]],
  ])('may be %s', async (_what, headers) => {
    const { baseUrl } = await serve(shop().options);
    expect(await createClient(api, { baseUrl, headers }).header('authorization')).toBe('ann');
    const bound = createClient(api, { baseUrl }).header.with({ headers: headers() });
    expect(await bound('authorization')).toBe('ann');
  });

  test('may be those of an incoming request, whose own framing is left out', async () => {
    const { baseUrl } = await serve(shop().options);
    const headers = {
      cookie: 'ann',
      'content-length': '9999',
      'content-type': 'text/plain',
      'content-encoding': 'gzip',
      connection: 'upgrade',
      'transfer-encoding': 'chunked',
      expect: '100-continue',
      ':path': '/page',
    };
    expect(await createClient(api, { baseUrl, headers }).header('cookie')).toBe('ann');
  });
});

test('a body that middleware of the host has read is a logged fault of the server', async () => {
  const logger = { info() {}, error: vi.fn() };
  const handler = fetchHandler({ ...shop().options, logger });
  const hono = new Hono()
    .use((context, next) => context.req.json().then(next))
    .all('*', (context) => handler(context.req.raw));
  const baseUrl = await listen(createAdaptorServer({ fetch: hono.fetch, overrideGlobalObjects: false }));
  expect((await raw(`${baseUrl}/api/Shop/pay`, '[1]')).json.code).toBe('Internal');
  expect(logger.error.mock.calls[0][0].err.message).toContain('already read the request body');
});
