import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { collect, serve } from '../support/serve.js';

async function clientOf(api, handlers) {
  const { baseUrl } = await serve({ services: [implement(api).handlers(handlers)] });
  return createClient(api, { baseUrl });
}

test('a part of a contract is served, though it names a query of the whole', async () => {
  const whole = defineApi('A', { list: query(), add: mutation({ returns: z.int(), invalidates: ['list'] }) });
  const part = { ...whole, functions: { add: whole.functions.add } };
  expect(await (await clientOf(part, { add: () => 1 })).add()).toBe(1);
});

test('a stream whose definition was written by hand is read', async () => {
  const api = defineApi('A', { count: { kind: 'stream', args: [], result: z.int(), errors: {}, meta: {} } });
  const client = await clientOf(api, {
    async *count() {
      yield* [1, 2];
    },
  });
  expect(await collect(client.count())).toEqual([1, 2]);
});

test('a definition holds nothing but what was declared', () => {
  const yields = z.int();
  expect(stream({ yields })).toStrictEqual({
    kind: 'stream',
    args: [],
    result: yields,
    errors: {},
    meta: {},
  });
});
