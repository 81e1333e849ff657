import { implement } from '@farcall/server';
import { bytes, defineApi, err, ok, query, result, symmetric } from '@farcall/shared';
import { Decimal } from 'decimal.js';
import superjson from 'superjson';
import * as z from 'zod';
import * as mini from 'zod/mini';

class Point {
  x = 1;
  at = new Date(5);
}
superjson.registerClass(Point);
superjson.registerCustom(
  { isApplicable: Decimal.isDecimal, serialize: String, deserialize: (text) => new Decimal(text) },
  'Decimal',
);

const date = new Date('2026-01-31T10:00:00.123Z');
const iso = date.toISOString();
const Money = symmetric(
  z.codec(z.string().regex(/^\d+\.\d\d$/), z.instanceof(Decimal), {
    decode: (text) => new Decimal(text),
    encode: (amount) => amount.toFixed(2),
  }),
);
const Epoch = z.codec(z.int(), z.date(), {
  decode: (ms) => new Date(ms),
  encode: (value) => value.getTime(),
});
const Tree = z.object({
  at: z.date(),
  get children() {
    return z.array(Tree);
  },
});
const Chain = z.lazy(() => z.object({ id: z.bigint(), next: Chain.optional() }));
const Shape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a'), value: z.date() }),
  z.object({ kind: z.literal('b'), value: z.string() }),
  z.object({ kind: z.enum(['c', 'd']), value: z.bigint() }),
]);
const tree = (depth) => ({
  at: new Date(depth),
  children: depth ? Array.from({ length: 10 }, () => tree(depth - 1)) : [],
});
const shared = { at: date };

const same = (schema, ...values) => ({
  schema,
  returns: schema,
  pairs: values.map((value) => [value, value]),
});
/** For a schema that changes its value: each pair is what is sent and what the handler gets. */
const becomes = (schema, returns, ...pairs) => ({ schema, returns, pairs });

export const VALUES = {
  string: same(z.string(), '', 'a"b\\c\n\u0000\u2028', '日本語 😀', '\ud800', '\ufeffmarked', iso),
  number: same(z.number(), 0, -0, 1.5, -1e21, 5e-324, Number.MAX_SAFE_INTEGER),
  nan: same(z.nan(), Number.NaN),
  boolean: same(z.boolean(), true, false),
  nothing: same(z.tuple([z.null(), z.undefined(), z.void(), z.int()]), [null, undefined, undefined, 1]),
  date: same(
    z.date(),
    date,
    new Date(0),
    new Date(-1),
    new Date('0001-01-01T00:00:00Z'),
    new Date('2024-02-29T23:59:59.999Z'),
  ),
  bigint: same(z.bigint(), 0n, -1n, 2n ** 200n),
  int64: same(z.int64(), -(2n ** 63n)),
  bytes: same(
    bytes(),
    new Uint8Array(),
    Uint8Array.from({ length: 70_000 }, (_, index) => index),
  ),
  formats: same(z.tuple([z.email(), z.uuid(), z.url(), z.iso.datetime()]), [
    'a@example.com',
    '3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b',
    'https://example.com/',
    iso,
  ]),
  enum: same(z.enum({ Low: 1, High: 'high' }), 1, 'high'),
  literals: same(z.literal(['a', 1, true, null]), 'a', 1, true, null),
  bigintLiteral: same(z.literal(5n), 5n),
  templateLiteral: same(z.templateLiteral(['id-', z.int()]), 'id-7'),
  brand: same(z.date().brand('Due').readonly(), date),
  optional: same(z.date().optional(), date, undefined),
  nullish: same(z.array(z.date().nullish()), [date, null, undefined]),
  optionalFields: same(
    z.object({ a: z.date().optional(), b: z.date().nullish(), c: z.exactOptional(z.bigint()) }),
    {},
    { b: null },
    { a: date, c: 1n },
  ),
  required: same(z.object({ a: z.date().optional() }).required(), { a: date }),
  strictObject: same(z.strictObject({ at: z.date() }), { at: date }),
  looseObject: same(z.looseObject({ at: z.date() }), { at: date, more: new Set([1n]), text: iso }),
  catchall: same(z.object({ name: z.string() }).catchall(z.date()), { name: iso, born: date }),
  inheritedNames: same(z.object({ constructor: z.date(), toString: z.string() }), {
    constructor: date,
    toString: 'x',
  }),
  record: same(z.record(z.string(), z.bigint()), {}, { 'a.b': 1n, '': 2n }),
  enumRecord: same(z.record(z.enum(['a', 'b']), z.date()), { a: date, b: date }),
  partialRecord: same(z.partialRecord(z.enum(['a', 'b']), z.date()), { b: date }),
  tuple: same(z.tuple([z.date(), z.string()], z.bigint()), [date, iso], [date, 'x', 1n, 2n]),
  shortTuple: same(z.tuple([z.date(), z.bigint().optional()]), [date], [date, 1n]),
  set: same(
    z.set(z.tuple([z.int(), z.date()])),
    new Set(),
    new Set([
      [1, date],
      [2, date],
    ]),
  ),
  bigintKeys: same(z.map(z.bigint(), z.set(z.date())), new Map([[1n, new Set([date])]])),
  dateKeys: same(z.map(z.date(), bytes()), new Map([[date, Uint8Array.of(1)]])),
  tupleKeys: same(
    z.map(z.tuple([z.int(), z.bigint()]), z.string().optional()),
    new Map([[[1, 2n], undefined]]),
  ),
  objectKeys: same(z.map(z.object({ at: z.date() }), z.null()), new Map([[{ at: date }, null]])),
  plainUnion: same(
    z.union([z.number(), z.date(), z.set(z.bigint()), z.object({ at: z.date() })]),
    1,
    date,
    new Set([1n]),
    { at: date },
  ),
  textOrDate: same(z.union([z.string(), z.date()]), iso, date),
  numberOrBigint: same(z.union([z.number(), z.bigint()]), 1, 1n),
  arrayOrSet: same(z.union([z.array(z.date()), z.set(z.date())]), [date], new Set([date])),
  untaggedObjects: same(
    z.union([z.object({ at: z.date() }), z.object({ at: z.string() })]),
    { at: date },
    { at: iso },
  ),
  xor: same(z.xor([z.string(), z.number()]), 'a', 1),
  taggedUnion: same(Shape, { kind: 'a', value: date }, { kind: 'b', value: iso }, { kind: 'd', value: 1n }),
  intersection: same(z.intersection(z.object({ a: z.date() }), Shape), { a: date, kind: 'c', value: 2n }),
  nestedResults: same(
    result(result(z.date(), z.bigint()), z.literal('No')),
    ok(ok(date)),
    ok(err(1n)),
    err('No'),
  ),
  lazy: same(Chain, { id: 1n, next: { id: 2n, next: { id: 3n } } }),
  bigTree: same(Tree, tree(5)),
  json: same(z.json(), { a: [1, null, iso, { $superjson: { json: 1 } }] }, null),
  mini: same(mini.object({ at: mini.optional(mini.date()), all: mini.map(mini.string(), mini.bigint()) }), {
    at: date,
    all: new Map([['a', 1n]]),
  }),
  symmetric: same(z.object({ price: Money, tip: Money.optional() }), {
    price: new Decimal('0.10'),
    tip: new Decimal('12345678901234567890.12'),
  }),
  instanceOf: same(z.instanceof(Decimal), new Decimal('1.000000000000000000001')),
  custom: same(
    z.custom((value) => value instanceof URL),
    new URL('https://example.com/a?b'),
  ),
  unknown: same(
    z.unknown(),
    ...[
      undefined,
      null,
      iso,
      date,
      -0,
      Number.NaN,
      -Infinity,
      5n,
      /a\/b/giu,
      Uint8Array.of(1),
      new Point(),
      [undefined],
    ],
    { 'a.b': date, 'a\\': date, '': date, a: { b: iso } },
    new Map([[{ 'a.b': date }, new Set([1n])]]),
    { constructor: date, prototype: [date] },
    new Map([['a', { constructor: date }]]),
    { $superjson: { json: iso, meta: { values: ['Date'] } } },
    { $superjson: date },
    { $file: '0' },
    [shared, shared, new Set([shared, [shared]])],
  ),
  default: becomes(z.object({ at: z.date().default(date) }), z.object({ at: z.date() }), [
    { unknown: 1 },
    { at: date },
  ]),
  prefault: becomes(z.string().trim().prefault(' a '), z.string(), [undefined, 'a']),
  catch: becomes(z.date().catch(date), z.date(), ['not a date', date], [new Date(1), new Date(1)]),
  coerce: becomes(
    z.tuple([z.coerce.number(), z.coerce.date(), z.coerce.bigint()]),
    z.tuple([z.number(), z.date(), z.bigint()]),
    [
      ['1', 5, '7'],
      [1, new Date(5), 7n],
    ],
  ),
  preprocess: becomes(
    z.preprocess((value) => (value instanceof Date ? value.getTime() : -1), z.int()),
    z.int(),
    [date, date.getTime()],
    [iso, -1],
  ),
  pipe: becomes(z.string().pipe(z.coerce.bigint()), z.bigint(), ['12', 12n]),
  transform: becomes(
    z.date().transform((value) => new Set([value])),
    z.set(z.date()),
    [date, new Set([date])],
  ),
  success: becomes(z.success(z.date()), z.boolean(), [date, true]),
  stringbool: becomes(z.stringbool(), z.boolean(), ['yes', true]),
  asyncRefinement: same(
    z.date().refine(async () => true),
    date,
  ),
  codec: becomes(Epoch, z.date(), [5, new Date(5)]),
  codecResult: becomes(z.int(), Epoch, [5, new Date(5)]),
  transformedResult: becomes(
    z.date(),
    z.date().transform((value) => ({ day: value, text: value.toISOString() })),
    [date, { day: date, text: iso }],
  ),
};

const rows = Object.entries(VALUES);

export const valuesApi = defineApi(
  'Values',
  Object.fromEntries(rows.map(([name, { schema, returns }]) => [name, query({ args: [schema], returns })])),
);

export const valuesService = implement(valuesApi).handlers(
  Object.fromEntries(rows.map(([name]) => [name, (value) => value])),
);

/** The big tree is over the default limit of a body. */
export const limits = { bodyBytes: 16 * 1024 * 1024 };
