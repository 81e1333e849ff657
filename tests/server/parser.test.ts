import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { Invalid, parserFor } from '../../packages/server/src/zod/parser.js';
import { cases, seeded } from '../support/random-schemas.js';

// So that small values reach the point where checking stops.
vi.mock('../../packages/server/src/zod/max-issues.js', () => ({ MAX_ISSUES: 2 }));

const AROUND = [
  (a) => z.array(a),
  (a) => z.array(a).refine(() => true),
  (a, b) => z.union([z.array(a), z.array(b)]),
  (a, b) => z.array(z.union([a, b])).transform((items) => items.length),
  (a, b) => z.array(a).and(z.array(z.union([a, b]))),
  (a, b) => {
    const Nested = z.lazy(() => z.union([z.array(z.union([a, Nested])), z.array(z.union([Nested, b]))]));
    return Nested;
  },
];

test('the parser takes, refuses and gives just what zod does', () => {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(cases, cases, cases, fc.constantFrom(...AROUND), fc.nat(3), (a, b, other, around, mix) => {
      const schema = around(a.schema, b.schema);
      const all = [...other.values, ...b.values, ...a.values];
      const value = [a.values, [...a.values, ...b.values], all, [[all, all], a.values]][mix];
      let expected: z.ZodSafeParseResult<unknown>;
      try {
        expected = schema.safeParse(value);
      } catch {
        // zod throws where the two sides of an intersection cannot be merged.
        fc.pre(false);
      }
      const parsed = parserFor(schema)(value);
      counts[expected.success]++;
      expect(parsed instanceof Invalid ? 'refused' : parsed).toEqual(
        expected.success ? expected.data : 'refused',
      );
    }),
    seeded(1500),
  );
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(300);
});
