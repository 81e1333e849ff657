import { expect, test } from 'vitest';
import * as z from 'zod';
import { generateSerializer } from './serializer.js';

const AWKWARD = ['"', '\\', '\n', '\u2028', '\ud800', '😀', '', '" + process.exit() + "'];

test('each run of required and optional fields is written as JSON.stringify writes it', () => {
  const fields = [
    [z.enum(AWKWARD), AWKWARD[7]],
    [z.boolean(), false],
    [z.string(), 'a"b'],
    [z.date(), new Date(0)],
    [z.int().nullable(), null],
  ];
  // Field `i` is required, present or absent by digit `i` of the number in base 3.
  for (let number = 0; number < 3 ** fields.length; number++) {
    for (const ordered of [fields, fields.toReversed()]) {
      const [shape, value] = [{}, {}];
      for (const [index, [schema, sample]] of ordered.entries()) {
        const state = Math.floor(number / 3 ** index) % 3;
        shape[`k"${index}`] = state ? schema.optional() : schema;
        if (state < 2) value[`k"${index}`] = sample;
      }
      expect(generateSerializer(z.object(shape))(value)).toBe(JSON.stringify(value));
    }
  }
});

test.each([
  ['a short enum', z.enum(AWKWARD)],
  ['a long enum', z.enum([...AWKWARD, 'ninth'])],
  ['an enum that lacks them', z.enum(['a', 'b'])],
  ['a string', z.string()],
])('awkward texts are escaped in %s', (_, schema) => {
  expect(generateSerializer(z.array(schema))(AWKWARD)).toBe(JSON.stringify(AWKWARD));
});

test('a very long text is escaped to its last character', () => {
  const text = `${'é€'.repeat(10_000_000)}"`;
  expect(generateSerializer(z.string())(text) === JSON.stringify(text)).toBe(true);
});

test('an object of thousands of optional fields can be generated', () => {
  const keys = Array.from({ length: 5000 }, (_, index) => `k${index}`);
  const shape = Object.fromEntries(keys.map((key) => [key, z.enum(['a', 'b']).optional()]));
  const value = { id: 1, k7: 'b', k4999: 'a' };
  expect(generateSerializer(z.object({ id: z.int(), ...shape }))(value)).toBe(JSON.stringify(value));
});
