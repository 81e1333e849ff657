import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, mutation } from '@farcall/shared';
import { beforeAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { failure } from '../support/serve.js';
import { TRANSPORTS } from '../support/transports.js';

const SECRET = 'hunter2';
const START = '2020-01-01T00:00:00.000Z';
const many = Array.from({ length: 300 }, (_, index) => `value-${index}`);
const leaking = z.string().superRefine((input, context) => {
  context.addIssue({ code: 'custom', message: 'No', params: { input }, minimum: input, input });
});
const small = (origin, minimum) => ({ code: 'too_small', origin, minimum, inclusive: true });

// A schema, a value that breaks it, and all that the issue has beside its path and message.
const CASES = {
  length: [z.string().min(9), SECRET, small('string', 9)],
  mini: [mini.string().check(mini.minLength(9)), SECRET, small('string', 9)],
  exact: [z.array(z.int()).length(1), [], { ...small('array', 1), exact: true }],
  below: [z.number().lt(5), 5, { code: 'too_big', origin: 'number', maximum: 5, inclusive: false }],
  bigint: [z.bigint().min(2n ** 64n), 1n, small('bigint', '18446744073709551616')],
  date: [z.date().min(new Date(START)), new Date(0), small('date', START)],
  step: [z.bigint().multipleOf(5n), 1n, { code: 'not_multiple_of', divisor: '5' }],
  kind: [z.int(), 1.5, { code: 'invalid_type', expected: 'int' }],
  email: [z.email(), SECRET, { code: 'invalid_format', format: 'email' }],
  prefix: [
    z.string().startsWith('a'),
    SECRET,
    { code: 'invalid_format', format: 'starts_with', prefix: 'a' },
  ],
  choice: [z.literal(['a', 1, null]), SECRET, { code: 'invalid_value', values: ['a', 1, null] }],
  manyChoices: [z.enum(many), SECRET, { code: 'invalid_value' }],
  inUnion: [z.union([z.string().min(9), z.int()]), SECRET, small('string', 9)],
  unionOfLiterals: [
    z.union([z.literal('a'), z.literal(1)]),
    SECRET,
    { code: 'invalid_union', values: ['a', 1] },
  ],
  refined: [leaking, SECRET, { code: 'custom' }],
};
const each = (make) =>
  Object.fromEntries(Object.entries(CASES).map(([name, [schema]]) => [name, make(schema)]));
const api = defineApi(
  'Forms',
  each((schema) => mutation({ args: [schema] })),
);

describe.each(TRANSPORTS)('over $name', ({ open }) => {
  let client: unknown;
  beforeAll(async () => {
    const service = implement(api).handlers(each(() => () => {}));
    client = createClient(api, { transport: await open({ services: [service] }) });
  });

  test.each(Object.keys(CASES))("an issue has zod's code and limits, and no input: %s", async (name) => {
    const [, value, details] = CASES[name];
    const { issues } = await failure(client[name](value));
    expect(issues).toStrictEqual([{ path: [0], message: expect.any(String), ...details }]);
  });
});
