import { bytes, result } from '@farcall/shared';
import fc from 'fast-check';
import * as z from 'zod';

const keys = fc.oneof(
  fc.constantFrom('a', 'b', 'c', 'a.b', '', '0', '$superjson', 'kind'),
  fc.string({ maxLength: 3 }),
);
const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 5 }),
  fc.constantFrom('2020-01-01T00:00:00.000Z', '12', '"\\\n', '\udc00'),
);
const date = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });
const few = (values) => fc.array(values, { maxLength: 3 });
const plain = (values) => values.map((value) => ({ ...value }));

const LEAVES = [
  [z.string(), text],
  [z.string().min(2).max(4), fc.string({ minLength: 2, maxLength: 4 })],
  [z.number(), fc.double({ noNaN: true, noDefaultInfinity: true })],
  [z.int().min(0).max(9), fc.nat(9)],
  [z.boolean(), fc.boolean()],
  [z.null(), fc.constant(null)],
  [z.date(), date],
  [z.bigint(), fc.bigInt()],
  [bytes(), fc.uint8Array({ maxLength: 4 })],
  [z.enum(['x', 'y']), fc.constantFrom('x', 'y')],
  [z.literal([1n, 'x', 2]), fc.constantFrom(1n, 'x', 2)],
  [
    z.unknown(),
    fc.anything({ key: keys, maxDepth: 2, withDate: false, withBigInt: true, withMap: true, withSet: true }),
  ],
].map(([schema, values]) => ({ schema, values }));

function objectOf(fields, make = z.object) {
  const shape = Object.fromEntries(fields.map(([key, { schema }]) => [key, schema]));
  return {
    schema: make(shape),
    values: plain(fc.record(Object.fromEntries(fields.map(([key, { values }]) => [key, values])))),
  };
}

const unionOf = (options, make = z.union) => ({
  schema: make(options.map(({ schema }) => schema)),
  values: fc.oneof(...options.map(({ values }) => values)),
});
const constant = (value) => ({ schema: z.literal(value), values: fc.constant(value) });

/** Random schemas, each with the arbitrary of its values. */
export const schemas = fc.letrec((tie) => {
  const one = tie('schema');
  const fields = fc.uniqueArray(fc.tuple(keys, one), { selector: ([key]) => key, maxLength: 3 });
  return {
    schema: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      { weight: 4, arbitrary: fc.constantFrom(...LEAVES) },
      one.map(({ schema, values }) => ({
        schema: z.optional(schema),
        values: fc.option(values, { nil: undefined }),
      })),
      one.map(({ schema, values }) => ({ schema: z.nullable(schema), values: fc.option(values) })),
      one.map(({ schema, values }) => ({ schema: z.lazy(() => schema), values })),
      one.map(({ schema, values }) => ({ schema: z.array(schema), values: few(values) })),
      one.map(({ schema, values }) => ({
        schema: z.set(schema),
        values: few(values).map((items) => new Set(items)),
      })),
      one.map(({ schema, values }) => ({
        schema: z.record(z.string(), schema),
        values: plain(fc.dictionary(keys, values, { maxKeys: 3 })),
      })),
      fc.tuple(one, one).map(([a, b]) => ({
        schema: z.map(a.schema, b.schema),
        values: few(fc.tuple(a.values, b.values)).map((pairs) => new Map(pairs)),
      })),
      fc
        .tuple(one, one)
        .map(([a, b]) => ({ schema: z.tuple([a.schema, b.schema]), values: fc.tuple(a.values, b.values) })),
      fc.tuple(one, one).map(([a, b]) => ({
        schema: result(a.schema, b.schema),
        values: fc.oneof(
          a.values.map((value) => ({ ok: true, value })),
          b.values.map((error) => ({ ok: false, error })),
        ),
      })),
      fields.map((each) => objectOf(each)),
      fields.map((each) => objectOf(each, z.strictObject)),
      fc.array(one, { minLength: 2, maxLength: 3 }).map((options) => unionOf(options)),
      fc.tuple(one, one).map((options) =>
        unionOf(
          options.map((option, index) =>
            objectOf([
              ['kind', constant(index)],
              ['a', option],
            ]),
          ),
          (cases) => z.discriminatedUnion('kind', cases),
        ),
      ),
    ),
  };
}).schema;

/** A random schema with a few of its values. */
export const cases = schemas.chain(({ schema, values }) =>
  fc.array(values, { minLength: 3, maxLength: 3 }).map((all) => ({ schema, values: all })),
);

/** A key that holds `undefined` travels as an absent key, so the two count as equal. Sets and maps keep their order. */
export function comparable(value) {
  if (value instanceof Set || value instanceof Map)
    return { [value.constructor.name]: comparable([...value]) };
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof Uint8Array)
    return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, comparable(item)]])),
  );
}

export const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
});
