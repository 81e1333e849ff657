import { expect, test } from 'vitest';
import * as z from 'zod';
import { compile } from 'zod/v4/core';
import { bounded } from './bounded-schema.js';

// Without `strict`, zod quietly interprets what it cannot compile, and only the benchmark would show it.
test('zod can compile the copy of nested objects and containers', () => {
  const Row = z.object({ at: z.date(), tags: z.set(z.string().min(1)), more: z.object({}).optional() });
  const Case = z.discriminatedUnion('type', [
    z.object({ type: z.literal('rows'), rows: z.array(Row) }),
    z.object({ type: z.literal('named'), byName: z.record(z.string(), Row) }),
  ]);
  const value = { type: 'rows', rows: [{ at: new Date(0), tags: new Set(['a']) }] };
  expect(z.parse(compile(bounded(Case), { strict: true }), value)).toEqual(value);
});
