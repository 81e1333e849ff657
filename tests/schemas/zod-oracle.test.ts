// A value arrives as zod's parse gave it, or the call fails and says why.
import assert from 'node:assert';
import { runInNewContext } from 'node:vm';
import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { localTransport } from '@farcall/server/local';
import { defineApi, query } from '@farcall/shared';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { cases, comparable, seeded } from '../support/random-schemas.js';
import { failure } from '../support/serve.js';
import { logger } from '../support/transports.js';

/** Sends a value as an argument, and as a result. */
function bothWays(schema, clientsSchema = schema) {
  let [result, received] = [];
  const contract = (each) =>
    defineApi('Oracle', { take: query({ args: [each] }), give: query({ returns: each }) });
  const take = (value) => {
    received = value;
  };
  const services = [implement(contract(schema)).handlers({ take, give: () => result })];
  const client = createClient(contract(clientsSchema), { transport: localTransport({ services, logger }) });
  return {
    argument: (value) => client.take(value).then(() => received),
    result(value) {
      result = value;
      return client.give();
    },
  };
}

/** Gives whether zod takes the value. */
async function agrees(schema, value) {
  // zod throws where the sides of an intersection cannot be merged.
  const expected = await schema.safeParseAsync(value).catch(() => ({ success: false }));
  const { argument, result } = bothWays(schema);
  if (!expected.success) {
    assert.equal((await failure(result(value))).code, 'Internal');
    return false;
  }
  assert.deepStrictEqual(comparable(await result(value)), comparable(expected.data));
  // A key that the parse would drop may not fit the schema that it is written by. The caller is then told which.
  const taken = await argument(value).catch((error) => {
    assert.ok(error.issues[0].path[1] in value && !(error.issues[0].path[1] in expected.data), error);
    return expected.data;
  });
  assert.deepStrictEqual(comparable(taken), comparable(expected.data));
  return true;
}

const LEAVES = [
  [z.string(), 'text'],
  [z.date(), new Date(5)],
  [z.bigint(), 7n],
  [z.object({ at: z.date() }), { at: new Date(6) }],
  [z.looseObject({ n: z.bigint() }), { n: 1n, at: new Date(7) }],
];
const sideOf = (key, leaf) => [
  z.object({ [key]: leaf }),
  z.strictObject({ [key]: leaf }),
  z.looseObject({ [key]: leaf }),
  z.object({ [key]: leaf }).catchall(z.unknown()),
  z.record(z.string().regex(new RegExp(`^${key}`)), leaf),
  z.looseRecord(z.string().regex(new RegExp(`^${key}`)), leaf),
  z.partialRecord(z.enum([key]), leaf),
  z.record(z.string(), z.unknown()),
  z.object({ [key]: leaf }).transform((value) => ({ ...value, [`${key}Made`]: new Date(9) })),
  z.object({ [key]: leaf }).refine(async () => true),
  z.union([z.strictObject({ [key]: leaf }), z.null()]),
];
const side = (key) =>
  fc
    .constantFrom(...LEAVES)
    .chain(([leaf, value]) =>
      fc.constantFrom(...sideOf(key, leaf)).map((schema) => ({ schema, value: { [key]: value } })),
    );

test('intersections of strict, loose, record and transformed sides', async () => {
  let taken = 0;
  const extra = fc.constantFrom({}, {}, { other: new Date(8) }, { a2: 'text' });
  await fc.assert(
    fc.asyncProperty(
      side('a'),
      side('b'),
      fc.option(side('c'), { freq: 2 }),
      extra,
      async (a, b, c, more) => {
        const two = a.schema.and(b.schema);
        if (await agrees(c ? two.and(c.schema) : two, { ...a.value, ...b.value, ...c?.value, ...more }))
          taken++;
      },
    ),
    seeded(1500),
  );
  expect(taken).toBeGreaterThan(700);
});

test('an async check, wherever it hides', async () => {
  const waits = (schema, passes) => schema.refine(async () => passes);
  const hidings = [
    (inner) => z.object({ a: inner }),
    (inner) => z.object({ a: z.lazy(() => inner) }).and(z.object({})),
    (inner) => z.record(z.string(), inner),
    (inner) => z.unknown().check(z.property('a', inner)),
    (inner) => z.unknown().check(z.properties({ a: inner })),
  ];
  await fc.assert(
    fc.asyncProperty(
      cases,
      fc.constantFrom(...hidings),
      fc.boolean(),
      async ({ schema, values }, hide, passes) => {
        // An optional key that is absent is not checked.
        fc.pre(values[0] !== undefined);
        assert.equal(await agrees(hide(waits(schema, passes)), { a: values[0] }), passes);
      },
    ),
    seeded(300),
  );
});

test('a key of the record side of an intersection arrives', async () => {
  const schema = z.strictObject({ name: z.string() }).and(z.record(z.string().regex(/^S_/), z.string()));
  expect(await bothWays(schema).result({ name: 'a', S_a: 's' })).toEqual({ name: 'a', S_a: 's' });
});

test("sides that cannot be merged are the caller's issue", async () => {
  const schema = z.object({ a: z.string().trim() }).and(z.object({ a: z.string() }));
  expect((await failure(bothWays(schema).argument({ a: ' x' }))).issues).toMatchObject([{ path: [0, 'a'] }]);
});

test.each([[{ at: new Date(0) }], [[new Map()]], [1n], [{ file: new File([''], 'f') }]])(
  'z.json() refuses %o, as zod does',
  async (value) => {
    expect((await failure(bothWays(z.json()).argument(value))).code).toBe('InvalidArguments');
  },
);

test.each([
  ['new Date(5)', z.date(), new Date(5)],
  ['new Set([1n])', z.set(z.bigint()), new Set([1n])],
  ['new Map([[1, new Date(5)]])', z.map(z.int(), z.date()), new Map([[1, new Date(5)]])],
  ['({ a: [new Date(5)] })', z.object({ a: z.array(z.union([z.string(), z.date()])) }), { a: [new Date(5)] }],
])('%s of another realm arrives', async (source, schema, expected) => {
  expect(await bothWays(schema).argument(runInNewContext(source))).toEqual(expected);
});

test("an old client's .catch() stands in for a case that it does not know", async () => {
  const shape = (kind) => z.object({ kind: z.literal(kind), at: z.date() });
  const list = (kinds, colours) =>
    z.array(
      z.tuple([z.discriminatedUnion('kind', kinds.map(shape)).catch(null), z.enum(colours).catch('other')]),
    );
  const { result } = bothWays(list(['a', 'b'], ['red', 'blue']), list(['a'], ['red']));
  const [a, b] = ['a', 'b'].map((kind) => ({ kind, at: new Date(5) }));
  expect(
    await result([
      [a, 'red'],
      [b, 'blue'],
    ]),
  ).toEqual([
    [a, 'red'],
    [null, 'other'],
  ]);
});
