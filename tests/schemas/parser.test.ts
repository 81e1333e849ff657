import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { Invalid, parserFor } from '../../packages/server/src/zod/parser.js';
import { cases, seeded } from '../support/random-schemas.js';

// So that small values reach the point where checking stops.
vi.mock('../../packages/server/src/zod/max-issues.js', () => ({ MAX_ISSUES: 2 }));

/** A parser that is not at its first value, which must make no difference. */
function usedParserFor(schema) {
  const parse = parserFor(schema.nullable());
  parse(null);
  return parse;
}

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

/** Where zod reports a union of rows as a whole, we report the member that the row's tag names. */
function firstPath([{ path, errors }], rows) {
  return errors ? [...path, ...errors[rows[path[0]].kind === 'p' ? 0 : 1][0].path] : path;
}

test("the user's functions run as often and on the same values as under zod's own parse", async () => {
  const outcomes = { true: 0, false: 0 };
  const manner = fc.constantFrom('sync', 'sync', 'sync', 'promise', 'throw');
  const numbers = fc.oneof(
    { weight: 12, arbitrary: fc.integer({ min: 1, max: 9 }) },
    fc.constantFrom(0, -1, 'x'),
  );
  const rows = fc.array(
    fc.record({ a: numbers, b: fc.array(numbers, { maxLength: 2 }), kind: fc.constantFrom('p', 'q') }),
    { maxLength: 3 },
  );
  await fc.assert(
    fc.asyncProperty(rows, manner, fc.nat(3), async (value, how, layout) => {
      const schemaLogging = (calls) => {
        const isPositive = (number) => {
          calls.push(`refine ${number}`);
          if (number === 7 && how === 'throw') throw new RangeError('seven');
          return number === 7 && how === 'promise' ? Promise.resolve(true) : number > 0;
        };
        const positive = z.int().refine(isPositive);
        const doubled = z.int().transform((number, context) => {
          calls.push(`transform ${number}`);
          if (!number) context.addIssue({ code: 'custom', message: 'Zero' });
          return number * 2;
        });
        const caseOf = (kind, a) => z.object({ kind: z.literal(kind), a, b: z.array(positive) });
        const row = [
          z.object({ a: positive, b: z.array(positive) }),
          z
            .object({ a: doubled.pipe(positive), b: z.array(doubled).optional() })
            .refine(({ a }) => isPositive(9 - a)),
          z.discriminatedUnion('kind', [caseOf('p', doubled), caseOf('q', positive)]),
          z.union([caseOf('p', positive), caseOf('q', positive)]),
        ][layout];
        return z.tuple(value.map(() => row));
      };
      const [theirs, ours] = [[], []];
      const expected = await schemaLogging(theirs)
        .safeParseAsync(value)
        .catch((error) => error);
      const parsed = await (async () => usedParserFor(schemaLogging(ours))(value))().catch((error) => error);
      if (expected instanceof RangeError) {
        expect(parsed).toEqual(expected);
        return;
      }
      outcomes[expected.success]++;
      expect(parsed instanceof Invalid ? parsed.issues[0].path : parsed).toEqual(
        expected.data ?? firstPath(expected.error.issues, value),
      );
      // Past two issues, ours stops early.
      if (expected.success || expected.error.issues.length < 2) expect(ours.sort()).toEqual(theirs.sort());
    }),
    seeded(1500),
  );
  expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(300);
});

describe('a function that gives a promise without being async', () => {
  test('may add an issue late', async () => {
    const owned = z.string().transform((value, context) =>
      Promise.resolve().then(() => {
        context.addIssue({ code: 'custom', message: 'Not yours' });
        return value;
      }),
    );
    expect(await usedParserFor(z.object({ owned }))({ owned: 'a' })).toEqual(
      new Invalid([{ path: ['owned'], message: 'Not yours', code: 'custom' }]),
    );
  });

  test('may refine a bare transform', async () => {
    const length = z.transform((text) => text.length).refine((count) => Promise.resolve(count > 0));
    const parse = usedParserFor(z.string().pipe(length));
    expect([await parse('ab'), await parse('')]).toEqual([2, expect.any(Invalid)]);
  });

  test('has checked the very object that is given', async () => {
    const [checked, ids] = [[], [1, 2]];
    const row = z
      .object({ id: z.int().default(() => ids.shift()) })
      .refine((value) => Promise.resolve(checked.push(value)));
    const [parsed] = await usedParserFor(z.array(row))([{}]);
    expect(parsed).toBe(checked.at(-1));
  });

  test('may change its input', async () => {
    const parse = parserFor(
      z
        .array(z.string())
        .min(1)
        .transform((items) => Promise.resolve(items.pop())),
    );
    expect([await parse(['a']), await parse(['b'])]).toEqual(['a', 'b']);
  });
});

describe('a parse that waits or fails gives what zod gives', () => {
  const [passes, waits] = [() => true, z.string().refine(() => Promise.resolve(true))];
  const refusing = (refuse) => z.object({ a: z.string().transform(refuse) });
  const Address = z.object({ zip: z.string() }).optional().refine(Boolean).refine(passes);
  test.each([
    [
      'after a failure that is forgiven, since its key is absent',
      z.object({ home: Address, bill: Address, ship: Address, waits }),
      () => ({ bill: { zip: 'b' }, ship: { zip: 's' }, waits: '' }),
    ],
    [
      'for an issue that is only text',
      refusing((_text, context) => context.addIssue('Bad')),
      () => ({ a: '' }),
    ],
    [
      'for an issue that zod completes',
      refusing((_text, { addIssue }) => addIssue({ code: 'invalid_type', expected: 'number' })),
      () => ({ a: '' }),
    ],
    [
      'behind a coercion',
      z.object({
        a: z.coerce
          .number()
          .transform(Math.round)
          .refine((number) => number > 0),
      }),
      () => ({ a: -1 }),
    ],
    [
      'for an overwrite in place',
      z.object({
        list: z
          .array(z.int())
          .refine(passes)
          .overwrite((items) => items.reverse()),
        waits,
      }),
      () => ({ list: [1, 2], waits: '' }),
    ],
  ])('%s', async (_what, schema, make) => {
    const { data, error } = await schema.safeParseAsync(make());
    const issues = error?.issues.map(({ path, message, code }) =>
      expect.objectContaining({ path, message, code }),
    );
    expect(await usedParserFor(schema)(make())).toEqual(issues ? new Invalid(issues) : data);
  });
});

test('a value is parsed as zod parses it, whatever came before', async () => {
  const cached = new Set(['known']);
  const parse = parserFor(
    z.object({
      order: z
        .object({ price: z.string().transform((text) => ({ cents: Number(text) })) })
        .transform((order) => {
          order.price.cents += 500;
          order.shipping = true;
          return order;
        }),
      customer: z.string().refine((name) => cached.has(name) || Promise.resolve(true)),
    }),
  );
  for (const customer of ['known', 'known', 'new', 'known', 'new']) {
    expect(await parse({ order: { price: '1000' }, customer })).toEqual({
      order: { price: { cents: 1500 }, shipping: true },
      customer,
    });
  }
});

describe.each([
  ['a refinement', (fn) => z.string().refine(fn), 'a'],
  ['a superRefine', (fn) => z.string().superRefine(fn), 'a'],
  ['a transform', (fn) => z.string().transform(fn), 'a'],
  ['a preprocess', (fn) => z.preprocess(fn, z.string()), 'a'],
  ['a codec', (fn) => z.codec(z.string(), z.string(), { decode: fn, encode: String }), 'a'],
  ['a custom schema', (fn) => z.custom(fn), 'a'],
  ['a default', (fn) => z.string().default(fn), undefined],
  ['a prefault', (fn) => z.string().prefault(fn), undefined],
  ['a catch', (fn) => z.string().catch(fn), 1],
  ['an overwrite', (fn) => z.string().trim().overwrite(fn), 'a'],
  ['the condition of a check', (fn) => z.number().gt(0, { when: fn }), 1],
  ['a string format', (fn) => z.stringFormat('ours', fn), 'a'],
  ['a default under z.property', (fn) => z.any().check(z.property('a', z.string().default(fn))), {}],
])('the function of %s runs once in each parse', (_what, schemaWith, value) => {
  test.each([
    ['a plain field', z.object({ text: z.string() })],
    [
      'a field that sometimes waits',
      z.object({ text: z.string().refine((text) => text !== 'wait' || Promise.resolve(true)) }),
    ],
  ])('beside %s', async (_beside, after) => {
    const fn = vi.fn(() => 'a');
    const parse = parserFor(z.object({ rows: z.array(z.object({ value: schemaWith(fn) })), after }));
    for (const text of ['ok', 'ok', 0, 'wait', 'ok']) {
      fn.mockClear();
      const parsed = await parse({ rows: [{ value }], after: { text } });
      expect(parsed instanceof Invalid).toBe(text === 0);
      expect(fn).toHaveBeenCalledTimes(1);
    }
  });
});

test("the plain parts of a schema with the user's code give what zod gives", async () => {
  const counts = { true: 0, false: 0 };
  await fc.assert(
    fc.asyncProperty(cases, cases, fc.boolean(), async (a, other, isMixed) => {
      const schema = z.object({ part: z.array(a.schema), waits: z.string().refine(async () => true) });
      const value = { part: isMixed ? [...a.values, ...other.values] : a.values, waits: '' };
      // zod throws where the two sides of an intersection cannot be merged.
      const expected = await schema.safeParseAsync(value).catch(() => fc.pre(false));
      const parsed = await parserFor(schema)(value);
      counts[expected.success]++;
      expect(parsed instanceof Invalid ? 'refused' : parsed).toEqual(expected.data ?? 'refused');
    }),
    seeded(500),
  );
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(100);
});

describe.each([
  ['a refinement', (fn) => z.string().refine(fn)],
  ['an optional refinement', (fn) => z.string().refine(fn).optional()],
  ['a refined optional', (fn) => z.string().optional().refine(fn)],
  ['a transform to nothing', (fn) => z.string().transform((text) => void fn(text))],
  ['a transformed optional', (fn) => z.string().optional().transform(fn)],
  ['a refined default', (fn) => z.string().refine(fn).default('ok')],
  ['a refined catch', (fn) => z.string().refine(fn).catch('caught')],
  ['a constant catch', () => z.string().catch('caught')],
  ['no user code', () => z.string()],
])('a refined object with %s between plain fields', (_what, fieldWith) => {
  test.each([
    { first: 1, field: 'ok', last: ' a ', unknown: 1 },
    { first: 1, field: 'no', last: 'a' },
    { first: 1, field: undefined, last: 'a' },
    { first: 1, last: 'a' },
    { first: 0, field: 'ok', last: 'a' },
    { first: 1, field: 'no', last: 0 },
    { first: 2, field: 'ok', last: 'a' },
    null,
  ])("gives zod's keys, issues and calls for %j", async (value) => {
    const fn = vi.fn((seen) => seen !== 'no' && seen?.first !== 2);
    const schema = z
      .object({ first: z.int().min(1), field: fieldWith(fn), last: z.string().trim() })
      .refine(fn);
    const { data, error } = await schema.safeParseAsync(value);
    const calls = fn.mock.calls.map(([seen]) => seen);
    fn.mockClear();
    const parsed = await parserFor(schema)(value);
    expect(fn.mock.calls.map(([seen]) => seen)).toStrictEqual(calls);
    if (error) expect(parsed.issues.map(({ path }) => path)).toEqual(error.issues.map(({ path }) => path));
    else expect(Object.entries(parsed)).toEqual(Object.entries(data));
  });
});
