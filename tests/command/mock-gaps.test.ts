import { createClient } from '@farcall/client';
import { localTransport } from '@farcall/server/local';
import { defineApi, query } from '@farcall/shared';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { mockService } from '../../packages/cli/src/support/mock-service.js';
import { failure } from '../support/serve.js';
import { logger } from '../support/transports.js';

function mocked(returns) {
  const api = defineApi('A', { f: query({ returns }) });
  return createClient(api, { transport: localTransport({ services: [mockService(api, '1')], logger }) }).f();
}

describe.each([
  ['a z.custom', z.custom(() => false)],
  ['a z.custom that throws', z.custom((value) => typeof value === 'string' && value.isNever())],
  ['an object that holds one', z.object({ inner: z.custom(() => false) })],
  ['an async refinement', z.string().refine(async () => false)],
])('the mock leaves out %s', (_name, rare) => {
  test.each([
    ['a record', z.record(z.string(), rare), {}],
    ['a partial record', z.partialRecord(z.enum(['a', 'b']), rare), {}],
    ['a list', z.array(rare), []],
    ['the rest of a tuple', z.tuple([z.literal(1)], rare), [1]],
    ['a set', z.set(rare), new Set()],
    ["a map's values", z.map(z.string(), rare), new Map()],
    ["a map's keys", z.map(rare, z.string()), new Map()],
    [
      'optional fields',
      z.object({ a: rare.optional(), b: rare.exactOptional(), c: rare.nullable() }),
      { c: null },
    ],
    ['a union', z.union([rare, z.literal(1)]), 1],
  ])('from %s', async (_where, schema, expected) => {
    expect(await mocked(schema)).toEqual(expected);
  });
});

const never = z.custom(() => false);

test('what stands beside a gap is still made up', async () => {
  const row = z.object({ extra: z.record(z.string(), never), kind: z.union([never, never, z.literal('a')]) });
  const { rows, tags } = await mocked(z.object({ rows: z.array(row).min(30), tags: z.array(z.string()) }));
  expect(rows).toEqual(Array(30).fill({ extra: {}, kind: 'a' }));
  expect(tags).not.toEqual([]);
});

test('a record whose keys cannot be made up is empty', async () => {
  expect(
    await mocked(
      z.record(
        z.string().refine(() => false),
        z.int(),
      ),
    ),
  ).toEqual({});
});

test.each([z.array(never).min(1), z.record(z.enum(['a']), never), z.union([never, never])])(
  'a gap that the schema does not allow asks for examples (%#)',
  async (schema) => {
    expect((await failure(mocked(z.object({ a: schema })))).message).toMatch(/at a\b.*examples/);
  },
);
