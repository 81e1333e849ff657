import { createServer } from 'node:http';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { fetchHandler } from '@farcall/server/fetch';
import { bytes, defineApi, mutation } from '@farcall/shared';
import { createAdaptorServer } from '@hono/node-server';
import { chromium } from '@playwright/test';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { CHROMIUM } from '../support/chromium.js';
import { cleanUp, host, listen } from '../support/serve.js';

// To a name that is neither secure nor local, Chromium sends `Origin` and no `Sec-Fetch-Site`.
const args = [...CHROMIUM.args, '--no-proxy-server', '--host-resolver-rules=MAP *.test 127.0.0.1'];
const browser = CHROMIUM.executablePath && (await chromium.launch({ ...CHROMIUM, args }));
cleanUp(() => browser?.close());

const api = defineApi('Shop', {
  note: mutation({
    args: [z.object({ text: z.string().optional(), file: z.file().optional() })],
    rest: { method: 'POST', path: '/v1/note', form: true },
  }),
  reset: mutation({ rest: { method: 'POST', path: '/v1/reset' } }),
  hook: mutation({
    args: [z.object({ payload: bytes() })],
    rest: { method: 'POST', path: '/v1/hook', body: 'payload' },
  }),
});
const PATHS = ['/v1/note', '/v1/reset', '/v1/hook'];
const [URLENCODED, MULTIPART] = ['application/x-www-form-urlencoded', 'multipart/form-data'];
const PAGE = '<!doctype html><title>Page</title><body>';
const HTML = { 'content-type': 'text/html' };

async function onFastify(options) {
  const { app } = await host((app) => {
    app.get('/', (_request, reply) => reply.headers(HTML).send(PAGE));
    return app.register(farcall(options));
  });
  return app.server;
}

async function onFetchHost(options) {
  const handler = fetchHandler(options);
  const fetch = (request) =>
    new URL(request.url).pathname === '/' ? new Response(PAGE, { headers: HTML }) : handler(request);
  const server = createAdaptorServer({ fetch, overrideGlobalObjects: false });
  await listen(server);
  return server;
}

/** Runs in the page. */
function submitForm([action, enctype]) {
  const frame = Object.assign(document.createElement('iframe'), { name: `frame${window.length}` });
  const form = Object.assign(document.createElement('form'), {
    method: 'post',
    action,
    enctype,
    target: frame.name,
  });
  form.innerHTML = '<input name="text" value="hi">';
  if (enctype === 'multipart/form-data') form.innerHTML += '<input type="file" name="file">';
  document.body.append(frame, form);
  form.submit();
}

/** Runs in the page: a beacon and two `no-cors` fetches for each of five bodies. */
function sendFromScript(url) {
  const form = new FormData();
  form.set('text', 'hi');
  const json = '{"text":"hi"}';
  for (const body of [undefined, json, new Blob([json]), new URLSearchParams('text=hi'), form]) {
    navigator.sendBeacon(url, body);
    const init = { method: 'POST', mode: 'no-cors', body };
    const disguise = { headers: { 'content-type': 'application/json' }, referrerPolicy: 'no-referrer' };
    for (const more of [{}, disguise]) fetch(url, { ...init, ...more }).catch(() => {});
  }
}

describe.skipIf(!browser).each([
  ['Fastify', onFastify],
  ['a fetch host', onFetchHost],
])('on %s', { timeout: 60_000 }, (_name, open) => {
  async function shop(origins) {
    const calls = [];
    const handlers = Object.fromEntries(
      ['note', 'reset', 'hook'].map((name) => [name, (input) => void calls.push([name, input])]),
    );
    const server = await open({ services: [implement(api).handlers(handlers)], origins });
    const posts = [];
    server.prependListener('request', ({ method, headers }, response) => {
      if (method !== 'POST') return;
      response.on('finish', () =>
        posts.push({ site: headers['sec-fetch-site'], status: response.statusCode }),
      );
    });
    const page = await browser.newPage();
    cleanUp(() => page.close());
    const answered = (count) => expect.poll(() => posts.length, { timeout: 20_000 }).toBe(count);
    return { calls, posts, page, answered, port: server.address().port };
  }

  test.each([
    ['another site', 'localhost', '127.0.0.1', 'cross-site'],
    ['another port', '127.0.0.1', '127.0.0.1', 'same-site'],
    ['another site, over plain HTTP', 'other.test', 'shop.test', undefined],
  ])('a page of %s causes no mutation', async (_what, pageHost, shopHost, site) => {
    const { calls, posts, page, answered, port } = await shop();
    const foreign = await listen(
      createServer((_request, response) => response.writeHead(200, HTML).end(PAGE)),
    );
    await page.goto(foreign.replace('127.0.0.1', pageHost));
    for (const path of PATHS) {
      const url = `http://${shopHost}:${port}${path}`;
      for (const type of [URLENCODED, MULTIPART, 'text/plain']) await page.evaluate(submitForm, [url, type]);
      await page.evaluate(sendFromScript, url);
    }
    const sent = PATHS.length * (3 + 15);
    await answered(sent);
    expect(calls).toEqual([]);
    expect(posts).toEqual(Array(sent).fill({ site, status: 403 }));
  });

  test('a site in `origins` posts a form, and the same host under another name does not', async () => {
    const partner = await listen(
      createServer((_request, response) => response.writeHead(200, HTML).end(PAGE)),
    );
    const { calls, posts, page, answered, port } = await shop([partner]);
    for (const [index, site] of [partner, partner.replace('127.0.0.1', 'localhost')].entries()) {
      await page.goto(site);
      await page.evaluate(submitForm, [`http://127.0.0.1:${port}/v1/note`, URLENCODED]);
      await answered(index + 1);
    }
    expect([posts.map(({ status }) => status), calls]).toEqual([[204, 403], [['note', { text: 'hi' }]]]);
    await expect(shop(partner)).rejects.toThrow('`origins` is a list');
  });

  test.each(['127.0.0.1', 'shop.test'])("the server's own page at %s posts a form", async (name) => {
    const { calls, posts, page, answered, port } = await shop();
    await page.goto(`http://${name}:${port}/`);
    for (const form of [
      ['/v1/note', URLENCODED],
      ['/v1/note', MULTIPART],
      ['/v1/hook', 'text/plain'],
    ]) {
      const before = posts.length;
      await page.evaluate(submitForm, form);
      await answered(before + 1);
    }
    await page.evaluate(() => navigator.sendBeacon('/v1/reset'));
    await answered(4);
    expect(calls.map(([called]) => called)).toEqual(['note', 'note', 'hook', 'reset']);
    expect(calls.slice(0, 2).map(([, input]) => input)).toEqual([{ text: 'hi' }, { text: 'hi' }]);
    expect(Buffer.from(calls[2][1].payload).toString()).toBe('text=hi\r\n');
  });
});
