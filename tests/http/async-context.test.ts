import { AsyncLocalStorage } from 'node:async_hooks';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, mutation } from '@farcall/shared';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { gate, host } from '../support/serve.js';

const [ofHost, ofMiddleware] = [new AsyncLocalStorage(), new AsyncLocalStorage()];
const stores = () => `${ofHost.getStore()} ${ofMiddleware.getStore()}`;

let entered = gate();
const sentWith = [];
const service = implement(defineApi('Scope', { read: mutation({ args: [z.string()], returns: z.string() }) }))
  .use((_call, next) => {
    entered.open();
    return ofMiddleware.run('middleware', next);
  })
  .handlers({ read: stores });
const bare = implement(defineApi('Bare', { read: mutation({ args: [z.string()] }) })).handlers({ read() {} });

const { baseUrl } = await host(async (app) => {
  app.addHook('onRequest', ({ url }, _reply, done) => {
    ofHost.run('host', done);
    if (url.includes('Bare')) entered.open();
  });
  app.addHook('onSend', async () => void sentWith.push(ofHost.getStore()));
  await app.register(farcall({ services: [service, bare], limits: { bodyBytes: 100 } }));
});

/** Sends the body only once the server waits for it, so that it comes in an event of the socket. */
function withLateBody(api, body, headers = {}) {
  entered = gate();
  return new Promise((resolve, reject) => {
    const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
    const sent = request(`${baseUrl}/api/${api}/read`, options, async (response) =>
      resolve({ status: response.statusCode, text: (await response.toArray()).join('') }),
    );
    sent.on('error', reject).flushHeaders();
    entered.then(() => sent.end(body));
  });
}

test.each([
  ['plain', '["a"]', {}],
  ['compressed', gzipSync('["a"]'), { 'content-encoding': 'gzip' }],
])('a handler sees the stores of host and middleware after a %s body', async (_, body, headers) => {
  expect(await withLateBody('Scope', body, headers)).toEqual({ status: 200, text: '"host middleware"' });
});

test.each([
  [204, '["a"]'],
  [400, '["a"'],
  [413, `["${'a'.repeat(100)}"]`],
])("the host's hooks see its store when the answer is %i", async (status, body) => {
  sentWith.length = 0;
  expect((await withLateBody('Bare', body)).status).toBe(status);
  expect(sentWith).toEqual(['host']);
});
