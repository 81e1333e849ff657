import { createServer, get as httpGet } from 'node:http';
import { createClient } from '@farcall/client';
import { createTopic, implement, withEventId } from '@farcall/server';
import { defineApi, query, stream } from '@farcall/shared';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { nginxProgram, startNginx } from '../support/nginx.js';
import { aborted, cleanUp, collect, failure, gate, get, listen, serve, settled } from '../support/serve.js';

const api = defineApi('Events', {
  two: stream({ yields: z.string() }),
  quiet: stream({ yields: z.int() }),
  news: stream({ yields: z.int() }),
  flood: stream({ yields: z.string() }),
  slow: query({ returns: z.int() }),
});

async function events(options) {
  const topic = createTopic('news', z.int());
  const state = { produced: 0, entered: gate(), finish: gate() };
  const service = implement(api).handlers({
    async *two() {
      yield 'a\n\nevent: end';
      yield withEventId(7, 'b');
    },
    async *quiet({ signal }) {
      yield 1;
      await aborted(signal);
    },
    news: (call) => topic.subscribe(call),
    async *flood() {
      while (++state.produced) yield 'x'.repeat(100_000);
    },
    slow() {
      state.entered.open();
      return state.finish;
    },
  });
  const server = await serve({ services: [service], ...options });
  return { ...server, topic, state, client: createClient(api, server) };
}

test('the wire is plain SSE with an end marker, and text stays text', async () => {
  const { text, headers } = await get(`${(await events()).baseUrl}/api/Events/two`);
  expect(headers['content-type']).toBe('text/event-stream; charset=utf-8');
  expect(text).toBe(
    ': heartbeat 15000\n\ndata: "a\\n\\nevent: end"\n\nid: 7\ndata: "b"\n\nevent: end\ndata: {}\n\n',
  );
});

test('a quiet stream has heartbeats', async () => {
  const { baseUrl } = await events({ heartbeatMs: 20 });
  let text = '';
  httpGet(`${baseUrl}/api/Events/quiet`, (response) =>
    response
      .on('error', () => {})
      .on('data', (chunk) => {
        text += chunk;
      }),
  );
  await expect.poll(() => text.split(': heartbeat').length).toBeGreaterThan(3);
});

test('a cut stream with no ids is an error, never a quiet end', async () => {
  const { app, client } = await events();
  const values = client.quiet();
  await values.next();
  app.server.closeAllConnections();
  expect((await failure(values.next())).code).toBe('Network');
});

test.each([
  ['ends with no marker', (response) => response.end('data: 1\n\n'), 'cut before its end'],
  ['goes silent', (response) => response.write(': heartbeat 10\n\ndata: 1\n\n'), 'gone silent'],
])('a stream that %s is an error', async (_what, answer, words) => {
  const baseUrl = await listen(
    createServer((_request, response) => answer(response.setHeader('content-type', 'text/event-stream'))),
  );
  expect((await failure(collect(createClient(api, { baseUrl }).quiet()))).message).toContain(words);
});

test('a subscriber that is cut off before its first event still loses none', async () => {
  const { app, client, topic } = await events();
  const states = [];
  const values = client.news.with({ onConnectionChange: (state) => states.push(state) })();
  const first = values.next();
  await expect.poll(() => states).toEqual(['live']);
  await settled(() => states.length);
  app.server.closeAllConnections();
  await topic.publish(1);
  await topic.publish(2);
  expect([(await first).value, (await values.next()).value, states]).toEqual([
    1,
    2,
    ['live', 'reconnecting', 'live'],
  ]);
  await values.return();
});

test('app.close() ends streams, even one that is not being read, and lets a call finish', async () => {
  const { app, client, state } = await events();
  const [quiet, flood, slow] = [client.quiet(), client.flood(), client.slow()];
  await Promise.all([quiet.next(), flood.next(), state.entered]);
  await settled(() => state.produced);
  const closed = app.close();
  expect((await failure(quiet.next())).code).toBe('Unavailable');
  state.finish.open(5);
  expect(await slow).toBe(5);
  await closed;
  await flood.return();
});

test.skipIf(!nginxProgram)('a tiny event arrives at once behind nginx', async () => {
  const { baseUrl } = await events();
  const nginx = await startNginx([baseUrl]);
  cleanUp(nginx.close);
  const values = createClient(api, { baseUrl: nginx.baseUrl }).quiet();
  expect((await values.next()).value).toBe(1);
  await values.return();
});
