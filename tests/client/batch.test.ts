import { attempt, batchTransport, createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, mutation, query } from '@farcall/shared';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { gate, raw, serve } from '../support/serve.js';

const api = defineApi('Batch', {
  echo: query({ args: [z.string()], returns: z.string() }),
  slow: query(),
  crash: mutation(),
  size: mutation({ args: [z.file()], returns: z.int() }),
});

async function batching(limits) {
  const hold = gate();
  const echo = vi.fn((text) => text);
  const service = implement(api).handlers({
    echo,
    slow: () => hold,
    crash: () => Promise.reject(new Error()),
    size: (file) => file.size,
  });
  const { baseUrl } = await serve({ services: [service], batch: true, limits });
  const spy = vi.fn(fetch);
  const routes = () => spy.mock.calls.map(([url]) => url.split('/').at(-1));
  return {
    hold,
    echo,
    baseUrl,
    routes,
    client: createClient(api, { transport: batchTransport({ baseUrl, fetch: spy }) }),
  };
}

const texts = Array.from({ length: 300 }, (_, index) => (index ? `${index}` : 'x'.repeat(25_000)));

test('300 calls of one tick, one of them 25 kB, share three requests', async () => {
  const { client, routes } = await batching();
  expect(await Promise.all(texts.map(client.echo))).toEqual(texts);
  expect(routes()).toEqual(['_batch', '_batch', '_batch']);
});

test('a server with a lower limit needs no set-up, and runs each call once', async () => {
  const { client, echo } = await batching({ batchCalls: 30 });
  expect(await Promise.all(texts.map(client.echo))).toEqual(texts);
  expect(echo).toHaveBeenCalledTimes(300);
});

test('a fast call does not wait for a slow one', async () => {
  const { client, hold, routes } = await batching();
  const slow = client.slow();
  expect(await client.echo('fast')).toBe('fast');
  hold.open();
  await slow;
  expect(routes()).toEqual(['_batch']);
});

test('an abort and a crash leave the others unharmed, and a file goes alone', async () => {
  const { client, hold, routes } = await batching();
  const controller = new AbortController();
  const calls = [
    client.slow.with({ signal: controller.signal })(),
    client.slow(),
    client.crash(),
    client.size(new File(['ab'], 'a')),
  ].map(attempt);
  await calls[2];
  controller.abort();
  await calls[0];
  hold.open();
  expect((await Promise.all(calls)).map(({ error, value }) => error?.code ?? value)).toEqual([
    'Aborted',
    undefined,
    'Internal',
    2,
  ]);
  expect(routes().sort()).toEqual(['_batch', 'size']);
});

test('a batch past the limit is refused before any call runs', async () => {
  const { baseUrl, echo } = await batching();
  const { status } = await raw(
    `${baseUrl}/api/Batch/_batch`,
    JSON.stringify(Array(101).fill({ name: 'echo', args: ['a'] })),
  );
  expect([status, echo.mock.calls.length]).toEqual([413, 0]);
});

test('the wire is a JSON array in, and a line for each answer out', async () => {
  const { text } = await raw(
    `${(await batching()).baseUrl}/api/Batch/_batch`,
    '[{"name":"echo","args":["a"]},{"name":"constructor"}]',
  );
  const lines = text
    .trim()
    .split('\n')
    .sort()
    .map((line) => JSON.parse(line));
  expect(lines).toMatchObject([
    { id: '0', type: 'result', value: 'a' },
    { id: '1', type: 'error', problem: { code: 'UnknownFunction' } },
  ]);
});
