import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import * as z from 'zod';
import { aborted, cleanUp, failure, gate, host, serve, settled } from '../support/serve.js';
import { overWebSocket } from '../support/transports.js';

const api = defineApi('Work', {
  large: query({ returns: z.string() }),
  slow: mutation({ returns: z.string() }),
  ticks: stream({ yields: z.string() }),
});
const LARGE = 20_000_000;

function work() {
  const [entered, finish] = [gate(), gate()];
  const service = implement(api).handlers({
    large: () => 'x'.repeat(LARGE),
    slow: () => entered.open() ?? finish,
    async *ticks(call) {
      yield 'x'.repeat(100_000);
      await aborted(call.signal);
    },
  });
  return { entered, finish, options: { services: [service], batch: true } };
}

function post(baseUrl, name, headers) {
  const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
  return request(`${baseUrl}/api/Work/${name}`, options).on('error', () => {});
}
const unread = async (sent) => (await once(sent, 'response'))[0];
const textOf = async (response) => Buffer.concat(await response.toArray()).toString();

test('a slow reader gets the whole of a batch whose mutation is still running', async () => {
  const { entered, finish, options } = work();
  const { app, baseUrl } = await serve(options);
  const response = await unread(post(baseUrl, '_batch').end('[{"name":"large"},{"name":"slow"}]'));
  await entered;
  const closed = app.close();
  await sleep(1500);
  finish.open('done');
  const lines = (await textOf(response)).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).value.length)).toEqual([LARGE, 4]);
  await closed;
});

test('a slow reader gets the whole of a large answer', async () => {
  const { app, baseUrl } = await serve(work().options);
  const response = await unread(post(baseUrl, 'large').end());
  const closed = app.close();
  await sleep(1500);
  expect((await textOf(response)).length).toBe(LARGE + 2);
  await closed;
});

test('a reader that never reads is cut once the grace is over', async () => {
  const { app, baseUrl } = await serve(work().options);
  const response = await unread(post(baseUrl, '_batch').end('[{"name":"large"},{"name":"large"}]'));
  await app.close();
  await expect(textOf(response)).rejects.toThrow();
});

test('a call on a WebSocket finishes, a stream ends, and a new call is refused', async () => {
  const { entered, finish, options } = work();
  const { app, transport } = await overWebSocket(options);
  const client = createClient(api, { transport });
  const [slow, ticks] = [client.slow(), client.ticks()];
  await Promise.all([entered, ticks.next()]);
  const closed = app.close();
  expect((await failure(ticks.next())).code).toBe('Unavailable');
  expect((await failure(client.large())).code).toBe('Unavailable');
  finish.open('done');
  expect(await slow).toBe('done');
  await closed;
});

test('a WebSocket peer that does not answer does not hold the server', { timeout: 10_000 }, async () => {
  const { app, baseUrl } = await overWebSocket(work().options);
  const socket = new WebSocket(`${baseUrl.replace('http', 'ws')}/api/_socket`);
  cleanUp(() => socket.terminate());
  await once(socket, 'open');
  socket.pause();
  await app.close();
  expect(app.server.listening).toBe(false);
});

test('a batch whose body stalls gets 504', async () => {
  const { baseUrl } = await serve({ ...work().options, limits: { timeoutMs: 50 } });
  const sent = post(baseUrl, '_batch', { 'content-length': 100 });
  sent.write('[');
  expect((await unread(sent)).statusCode).toBe(504);
});

test.each(['ticks', '_batch'])('a reader of %s that leaves at any moment is no error', async (name) => {
  const { baseUrl, logs } = await host((app) => {
    app.addHook('onSend', () => sleep(5));
    return app.register(farcall(work().options));
  });
  for (let ms = 0; ms < 30; ms++) {
    const sent = post(baseUrl, name).end(name === 'ticks' ? '' : '[{"name":"slow"},{"name":"none"}]');
    await sleep(ms / 2);
    sent.destroy();
  }
  await settled(() => logs.length);
  expect(logs.filter(({ level }) => level > 30)).toEqual([]);
});
