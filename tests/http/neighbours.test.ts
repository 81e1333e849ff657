// What browsers, caches and other plugins of the host expect of our routes.
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { fetchHandler } from '@farcall/server/fetch';
import { defineApi, mutation, query } from '@farcall/shared';
import swagger from '@fastify/swagger';
import { createAdaptorServer } from '@hono/node-server';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { get, host, listen, raw, serve } from '../support/serve.js';

const api = defineApi('Media', {
  title: query({ returns: z.string() }),
  cached: query({ returns: z.string(), cache: { maxAgeSeconds: 60 } }),
  clip: query({ returns: z.file() }),
  remove: mutation(),
});

function media() {
  const file = new File(['0123456789'], 'clip.mp4', { type: 'video/mp4' });
  const service = implement(api).handlers({
    title: () => 't',
    cached: () => 'c',
    clip: () => file,
    remove() {},
  });
  return { read: vi.spyOn(file, 'slice'), options: { services: [service], docs: true, batch: true } };
}

const onFetchHost = async (options) => ({
  baseUrl: await listen(createAdaptorServer({ fetch: fetchHandler(options), overrideGlobalObjects: false })),
});

describe.each([
  ['Fastify', serve],
  ['a fetch host', onFetchHost],
])('on %s', (_name, open) => {
  test('HEAD of a file reads nothing', async () => {
    const { read, options } = media();
    const { headers } = await raw(`${(await open(options)).baseUrl}/api/Media/clip`, undefined, {}, 'HEAD');
    expect([headers['content-length'], headers['accept-ranges'], read.mock.calls]).toEqual([
      '10',
      'bytes',
      [],
    ]);
  });

  test.each([
    [{ range: 'bytes=5-' }, 206, '56789', 'bytes 5-9/10'],
    [{ range: 'bytes=2-3' }, 206, '23', 'bytes 2-3/10'],
    [{ range: 'bytes=8-99' }, 206, '89', 'bytes 8-9/10'],
    [{ range: 'bytes=-3' }, 206, '789', 'bytes 7-9/10'],
    [{ range: 'bytes=10-' }, 416, '', 'bytes */10'],
    [{ range: 'bytes=3-2' }, 200, '0123456789', undefined],
    [{ range: 'bytes=0-1,4-5' }, 200, '0123456789', undefined],
    [{ range: 'bytes=5-', 'if-range': '"old"' }, 200, '0123456789', undefined],
  ])('a file asked with %j is %i', async (asked, ...expected) => {
    const { status, text, headers } = await get(
      `${(await open(media().options)).baseUrl}/api/Media/clip`,
      asked,
    );
    expect([status, text, headers['content-range']]).toEqual(expected);
  });

  test('/docs/ is the page, and finds its files', async () => {
    const url = `${(await open(media().options)).baseUrl}/docs/`;
    const script = /<script[^>]* src="([^"]+)"/.exec((await get(url)).text)[1];
    expect((await get(new URL(script, url))).status).toBe(200);
  });
});

test('the docs work where the router ignores a trailing slash', async () => {
  const routerOptions = { ignoreTrailingSlash: true };
  const { baseUrl } = await host((app) => app.register(farcall(media().options)), { routerOptions });
  expect((await get(`${baseUrl}/docs/`)).status).toBe(200);
});

test.each(['/api/Media/title', '/api/Media/cached', '/api/Media/clip', '/docs'])(
  "the host's Cache-Control stands on %s",
  async (path) => {
    const { baseUrl } = await host((app) => {
      app.addHook('onRequest', async (_request, reply) => void reply.header('cache-control', 'no-store'));
      return app.register(farcall(media().options));
    });
    expect((await get(baseUrl + path)).headers['cache-control']).toBe('no-store');
  },
);

test("@fastify/swagger lists only the host's own routes", async () => {
  const { app } = await host(async (each) => {
    await each.register(swagger, { openapi: {} });
    each.get('/own', () => '');
    await each.register(farcall(media().options));
  });
  expect(Object.keys(app.swagger().paths)).toEqual(['/own']);
});
