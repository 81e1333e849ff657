import assert from 'node:assert';
import { inspect } from 'node:util';
import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { localTransport } from '@farcall/server/local';
import { bytes, defineApi, mutation, query, stream } from '@farcall/shared';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { compareContracts } from '../../packages/cli/src/compare/compare-contracts.js';
import { snapshotOf } from '../../packages/cli/src/support/snapshot-format.js';
import { cases, schemas, seeded } from '../support/random-schemas.js';
import { serve } from '../support/serve.js';
import { valuesApi } from '../support/value-table.js';

const apiOf = (f, options) => (f.functions ? f : defineApi('A', { f }, options));
const stored = (api) => JSON.parse(JSON.stringify(snapshotOf([api])));
const changes = (before, after, callers) =>
  compareContracts(stored(apiOf(before)), snapshotOf([apiOf(after)]), callers);
const isCompatible = (before, after, callers) =>
  changes(before, after, callers).every(({ verdict }) => verdict !== 'breaking');
const REST = { routes: 'rest' };
const takes = (...args) => query({ args });
const gives = (returns) => query({ returns });

const { string, int, object, literal } = z;
const treeOf = (value) => {
  const Tree = z.lazy(() => object({ value, children: z.array(Tree) }));
  return Tree;
};
const tagged = (...tags) =>
  z.discriminatedUnion(
    'kind',
    tags.map((tag) => object({ kind: literal(tag), at: z.date() })),
  );

// Every value of the first fits the second, and not the other way round.
const WIDENINGS = {
  'a maximum length': [string().max(5), string().max(9)],
  'a minimum length': [string().min(2), string()],
  'a pattern': [string().regex(/a/), string()],
  'a format': [z.email(), string()],
  'an integer': [int(), z.number()],
  'an open bound': [z.number().gt(0), z.number().gte(0)],
  'a step': [int().multipleOf(2), int()],
  'a bigint range': [z.int64(), z.bigint()],
  'a date range': [z.date().min(new Date(0)), z.date()],
  'an enum': [z.enum(['a']), z.enum(['a', 'b'])],
  'an enum and a string': [z.enum(['a', 'bb']), string().max(2)],
  'a boolean': [literal(true), z.boolean()],
  null: [string(), string().nullable()],
  'an optional field': [object({ a: int() }), object({ a: int().optional() })],
  'required()': [object({ a: int().optional() }).required(), object({ a: int().optional() })],
  'a required field': [object({ a: int(), b: int() }), object({ a: int() })],
  'a union': [string(), z.union([string(), int()])],
  'a tagged case': [tagged('a', 'b'), tagged('b', 'c', 'a')],
  'a list length': [z.array(int()).max(2), z.array(int())],
  'a tuple and a list': [z.tuple([int(), int()]), z.array(int())],
  'a set item': [z.set(int()), z.set(z.number())],
  'a map key': [z.map(literal(1), bytes()), z.map(int(), bytes())],
  'a record value': [z.record(string(), int()), z.record(string(), z.number())],
  'a recursive type': [treeOf(int()), treeOf(z.number())],
  'a named type': [int().meta({ id: 'Old' }), z.number().meta({ id: 'New' })],
  unknown: [object({ a: string() }), z.unknown()],
  'a refinement': [string().refine(Boolean), string()],
  'a file size': [z.file().max(5), z.file().max(9)],
  'a file type': [z.file().mime('image/png'), z.file().mime(['image/png', 'image/gif'])],
};

test.each(Object.entries(WIDENINGS))(
  '%s: arguments may only widen, and results only narrow',
  (_what, [narrow, wide]) => {
    const verdicts = [takes, gives].flatMap((use) => [
      isCompatible(use(narrow), use(wide)),
      isCompatible(use(wide), use(narrow)),
    ]);
    expect(verdicts).toEqual([true, false, false, true]);
    expect(changes(takes(narrow), takes(wide))).not.toEqual([]);
  },
);

const put = (more) => mutation({ ...more, rest: { method: 'PUT', path: '/p', ...more.rest } });
const ON_THE_WIRE = {
  'an argument': [true, (type) => put({ args: [type] })],
  'a field of the body': [true, (a) => put({ args: [object({ a })] })],
  'a result': [false, (returns) => put({ returns })],
  'a field that is the body': [
    false,
    (a) => put({ returns: object({ a }), rest: { response: { body: 'a' } } }),
  ],
};

test.each(Object.entries(WIDENINGS))('%s: the same holds for REST callers alone', (what, [narrow, wide]) => {
  for (const [place, [isInput, use]] of Object.entries(ON_THE_WIRE)) {
    // A file can only be the whole result.
    if (what.startsWith('a file') && place === 'a field that is the body') continue;
    const verdicts = (callers) => [
      isCompatible(use(narrow), use(wide), callers),
      isCompatible(use(wide), use(narrow), callers),
    ];
    expect(verdicts(REST), place).toEqual(verdicts());
    expect(verdicts(REST)[isInput ? 1 : 0], place).toBe(false);
  }
});

test.each([
  ['JSON', z.json()],
  ['an optional string', string().optional()],
  ['a union', z.union([string(), int(), z.null()])],
])('between unknown and %s there is one line, either way', (_what, type) => {
  for (const use of [takes, gives]) {
    const [loose, tight] = [z.unknown(), type].map((a) => use(object({ a })));
    expect([changes(loose, tight).length, changes(tight, loose).length]).toEqual([1, 1]);
  }
});

const Named = int().optional().meta({ id: 'Named' });
const failing = (errors) => query({ errors });
test.each([
  ['breaking', 'A.f', 'the function was removed', query(), defineApi('A', {})],
  ['compatible', 'A.f', 'the function was added', defineApi('A', {}), query()],
  ['breaking', 'A.f', 'the route went from /api/A/f to /f', query(), apiOf(query(), { route: () => '/f' })],
  ['breaking', 'A.f', 'the kind went from query to mutation', query(), mutation()],
  ['compatible', 'A.f', 'the kind went from mutation to query', mutation(), query()],
  ['breaking', 'A.f', 'the kind went from query to stream', gives(int()), stream({ yields: int() })],
  ['breaking', 'A.f', 'it is no longer retrySafe', mutation({ retrySafe: true }), mutation()],
  ['breaking', 'A.f.args[0]', 'a required argument was added', takes(), takes(int())],
  ['compatible', 'A.f.args[0]', 'an optional argument was added', takes(), takes(int().default(1))],
  ['breaking', 'A.f.args[0]', 'the argument was removed', takes(int().optional()), takes()],
  ['breaking', 'A.f.args[0]', 'the type went from string to number', takes(string()), takes(int())],
  [
    'breaking',
    'A.f.args[0]',
    'other keys were dropped, and are now refused',
    takes(object({})),
    takes(z.strictObject({})),
  ],
  [
    'breaking',
    'A.f.args[0].a',
    'an optional field was removed',
    takes(z.strictObject({ a: int().optional() })),
    takes(z.strictObject({})),
  ],
  [
    'compatible',
    'A.f.args[0].a',
    'an optional field was added',
    takes(object({})),
    takes(object({ a: int().default(1) })),
  ],
  ['breaking', 'A.f.args[0]', 'coerce was removed', takes(z.coerce.number()), takes(z.number())],
  [
    'breaking',
    'A.f.args[0]',
    'now written another way',
    takes(z.date()),
    takes(z.union([z.date(), string()])),
  ],
  [
    'breaking',
    'A.f.args[0]',
    'the maximum went',
    takes(string().pipe(string())),
    takes(string().pipe(string().max(1))),
  ],
  [
    'unknown',
    'A.f.args[0]',
    'it has a custom refinement',
    takes(int().refine(Boolean)),
    takes(int().refine(Number.isFinite)),
  ],
  ['breaking', 'A.f.returns', 'it now returns nothing', gives(int().optional()), query()],
  ['compatible', 'A.f.returns', 'it now returns a value', query(), gives(int())],
  ['breaking', 'A.f.returns', 'it now returns a file', gives(z.unknown()), gives(z.file())],
  [
    'breaking',
    'A.f.returns.at',
    'a required field was removed',
    gives(object({ at: z.date().transform(String) })),
    gives(object({})),
  ],
  [
    'breaking',
    'A.f.returns.a',
    'it is now optional',
    gives(object({ a: int().optional().default(1) })),
    gives(object({ a: int().optional() })),
  ],
  ['breaking', 'A.f.returns', 'would be read as null', gives(int().nullish()), gives(int().optional())],
  [
    'breaking',
    'A.f.args[0]',
    'would be read as null',
    takes(int().default(1), int()),
    takes(int().nullable().default(1), int()),
  ],
  ['compatible', 'A.f.args[0]', 'it can now be null', takes(int().optional()), takes(int().nullish())],
  ['breaking', 'A.f.args[0]', 'a required argument was added', takes(), takes(z.instanceof(URL))],
  ['compatible', 'A.f.args[0]', 'an optional argument was added', takes(), takes(z.unknown())],
  [
    'breaking',
    'A.f.args[0].a',
    'a required field was added',
    takes(object({})),
    takes(object({ a: z.preprocess(Number, int()) })),
  ],
  ['breaking', 'A.f.args[0]', 'it is now required', takes(z.unknown()), takes(z.unknown().nonoptional())],
  ['breaking', 'A.f.args[0]', 'it is now required', takes(Named), takes(Named.nonoptional())],
  [
    'breaking',
    'A.f.yields[].a',
    'it can now be null',
    stream({ yields: z.array(object({ a: int() })) }),
    stream({ yields: z.array(object({ a: int().nullable() })) }),
  ],
  ['breaking', 'A.f.errors.E', 'the error was added', query(), failing({ E: { status: 400 } })],
  ['compatible', 'A.f.errors.E', 'the error was removed', failing({ E: { status: 400 } }), query()],
  [
    'breaking',
    'A.f.errors.E',
    'the status went from 400 to 409',
    failing({ E: { status: 400 } }),
    failing({ E: { status: 409 } }),
  ],
  [
    'breaking',
    'A.f.errors.E',
    'its data was removed',
    failing({ E: { status: 400, data: int() } }),
    failing({ E: { status: 400 } }),
  ],
])('%s at %s: %s', (verdict, path, change, before, after) => {
  expect(changes(before, after)).toContainEqual({
    verdict,
    path,
    change: expect.stringContaining(change),
    why: expect.any(String),
  });
  expect(isCompatible(before, after)).toBe(verdict !== 'breaking');
});

test('a contract has no change from itself', () => {
  expect(changes(valuesApi, valuesApi).filter(({ verdict }) => verdict !== 'unknown')).toEqual([]);
  fc.assert(
    fc.property(schemas, ({ schema }) => changes(takes(schema), takes(schema)).length === 0),
    seeded(300),
  );
});

test('types that all refer to each other are compared in good time', () => {
  const graph = (leaf) => {
    const nodes = Array.from({ length: 30 }, (_, index) =>
      z
        .lazy(() =>
          object({ leaf, ...Object.fromEntries(nodes.map((node, at) => [`to${at}`, node.optional()])) }),
        )
        .meta({ id: `N${index}` }),
    );
    return gives(nodes[0]);
  };
  expect([isCompatible(graph(int()), graph(int())), isCompatible(graph(int()), graph(string()))]).toEqual([
    true,
    false,
  ]);
});

/** A schema like this one, with one part of it put through `change`. */
function varied(schema, steps, change) {
  const { def } = schema._zod;
  const [step, ...rest] = steps;
  const keys = ['innerType', 'element', 'valueType', 'options', 'items', 'shape'].filter(
    (key) => def[key] && !def.discriminator,
  );
  const key = step === undefined ? undefined : keys[step % keys.length];
  if (!key) return change(schema);
  if (def[key]._zod) return z.clone(schema, { ...def, [key]: varied(def[key], rest, change) });
  const parts = Object.entries(def[key]).map(([name, part], index, all) => [
    name,
    index === step % all.length ? varied(part, rest, change) : part,
  ]);
  return z.clone(schema, {
    ...def,
    [key]: key === 'shape' ? Object.fromEntries(parts) : parts.map(([, part]) => part),
  });
}

test('when it says compatible, every old argument still passes, and every new result is still read', async () => {
  const change = fc.oneof(
    fc.constantFrom(z.optional, z.nullable, () => z.unknown()),
    schemas.map(
      ({ schema }) =>
        () =>
          schema,
    ),
    schemas.map(
      ({ schema }) =>
        (own) =>
          z.union([schema, own]),
    ),
  );
  const counts = { true: 0, false: 0 };
  await fc.assert(
    fc.asyncProperty(
      cases,
      fc.array(fc.nat(5), { maxLength: 3 }),
      change,
      async ({ schema, values }, steps, how) => {
        // The one documented exception: such a key is escaped only where the schema calls for superjson.
        fc.pre(!inspect(values, { depth: null }).includes('$superjson'));
        const other = varied(schema, steps, how);
        const across = (older, newer, f) =>
          createClient(apiOf(older), {
            transport: localTransport({ services: [implement(apiOf(newer)).handlers({ f })] }),
          });
        const argumentsFit = isCompatible(takes(schema), takes(other));
        const resultsFit = isCompatible(gives(z.array(other)), gives(z.array(schema)));
        counts[argumentsFit]++;
        for (const value of argumentsFit ? values : [])
          await across(takes(schema), takes(other), () => {}).f(value);
        if (resultsFit)
          assert.equal(
            (await across(gives(z.array(other)), gives(z.array(schema)), () => values).f()).length,
            values.length,
          );
      },
    ),
    seeded(1000),
  );
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(200);
});

const named = (title) => int().meta({ title });
const at = (method, path, args, more) => mutation({ args, rest: { method, path }, ...more });

test.each([
  ['a REST route is added', mutation({ args: [named('id')] }), at('PUT', '/p/:id', [named('id')]), true],
  ['a REST route is removed', at('PUT', '/p/:id', [named('id')]), mutation({ args: [named('id')] }), false],
  ['its method changes', at('PUT', '/p', []), at('POST', '/p', []), false],
  ['its path changes', at('PUT', '/p', []), at('PUT', '/q', []), false],
  [
    'its status changes',
    at('PUT', '/p', []),
    mutation({ rest: { method: 'PUT', path: '/p', status: 202 } }),
    false,
  ],
  [
    'a name that only the path has changes',
    at('PUT', '/p/:id', [named('id')]),
    at('PUT', '/p/:key', [named('key')]),
    true,
  ],
  ['a name in its body changes', at('PUT', '/p', [named('id')]), at('PUT', '/p', [named('key')]), false],
  [
    'two values of its path change places',
    at('PUT', '/:a/:b', [named('a'), named('b')]),
    at('PUT', '/:b/:a', [named('a'), named('b')]),
    false,
  ],
  [
    'a bare object gets a neighbour',
    at('PUT', '/p', [object({})]),
    at('PUT', '/p', [object({}), int().optional()]),
    false,
  ],
  [
    "a tool's argument is renamed",
    query({ args: [named('a')], tool: true }),
    query({ args: [named('b')], tool: true }),
    false,
  ],
  ['a tool is withdrawn', query({ tool: true }), query(), false],
  ['an argument that nobody names is renamed', takes(named('a')), takes(named('b')), true],
])('where %s, compatible is %s', (_what, before, after, expected) => {
  expect(isCompatible(before, after)).toBe(expected);
  expect(changes(before, before)).toEqual([]);
  // What has no REST route is passed over.
  expect(isCompatible(before, after, REST)).toBe(expected || !before.rest);
});

test.each([
  [z.array(int()), z.array(int()).nullable(), true],
  [int(), z.number().nullable(), true],
  [z.array(int()), z.array(int()).default([]), true],
  [z.array(z.uuid()), z.array(z.uuid().nullable()), true],
  [z.array(int()), z.array(z.union([int(), string()])), false],
  [int(), z.union([int(), string()]), false],
  [string().min(5).nullable(), string().nullable(), false],
])('a wider input is breaking where its text is then read in another way (%#)', (before, after, expected) => {
  const verdictOn = (method, callers) =>
    isCompatible(...[before, after].map((v) => at(method, '/p', [object({ v })])), callers);
  expect([verdictOn('DELETE', REST), verdictOn('PUT', REST)]).toEqual([expected, true]);
  expect([verdictOn('DELETE'), verdictOn('PUT')]).toEqual([expected, true]);
});

test.each(['all', 'rest'])(
  'a new case of a union does not change how the old ones are read (%s)',
  (routes) => {
    const [byId, byName] = [
      object({ by: z.literal('id'), v: int() }),
      object({ by: z.literal('name'), v: string() }),
    ];
    const route = (...cases) => at('DELETE', '/p', [z.discriminatedUnion('by', cases)]);
    expect(isCompatible(route(byId), route(byId, byName), { routes })).toBe(true);
    const wider = byId.extend({ v: z.union([int(), string()]) });
    expect(isCompatible(route(byName, byId), route(byName, wider), { routes })).toBe(false);
  },
);

test('with named arguments, a body that is no longer read by name is breaking', () => {
  const [before, after] = [int(), int().default(20)].map((limit) =>
    stored(apiOf(mutation({ args: [object({}), limit] }))),
  );
  expect(compareContracts(before, after, { namedArguments: true })).toContainEqual(
    expect.objectContaining({
      verdict: 'breaking',
      change: 'an object in the body is now its first argument',
    }),
  );
});

test('with named arguments, any renamed argument is breaking', () => {
  const [before, after] = ['a', 'b'].map((title) => stored(apiOf(takes(named(title)))));
  expect(compareContracts(before, after, { namedArguments: true })).toMatchObject([
    { verdict: 'breaking', change: 'it went from "a" to "b"' },
  ]);
});

test('a union of refined options is no change from itself', () => {
  const refined = string().refine(() => true);
  const f = takes(z.union([object({ a: refined, b: refined }), z.unknown()]));
  expect(changes(f, f).filter(({ verdict }) => verdict !== 'unknown')).toEqual([]);
});

const statusOf = (...cases) => z.enum([...cases, 'unknown']).catch('unknown');
const eventOf = (...tags) => tagged(...tags, 'unknown').catch({ kind: 'unknown', at: new Date(0) });

test.each([
  ['an enum', statusOf, 'b', 'unknown'],
  ['a named enum', (...cases) => z.enum(cases).meta({ id: 'Status' }).catch('a'), 'b', 'a'],
  ['an optional enum', (...cases) => statusOf(...cases).optional(), 'b', 'unknown'],
  ['a union', eventOf, { kind: 'b', at: new Date(1) }, { kind: 'unknown', at: new Date(0) }],
])(
  'a new case of %s with .catch() is compatible, since an old client falls back',
  async (_name, schemaOf, sent, read) => {
    const [old, now] = [schemaOf('a'), schemaOf('a', 'b')].map((value) => gives(object({ value })));
    expect(changes(old, now)).toMatchObject([
      { verdict: 'compatible', change: expect.stringContaining('.catch()') },
    ]);

    const services = [implement(apiOf(now)).handlers({ f: () => ({ value: sent }) })];
    const { baseUrl } = await serve({ services });
    expect(await createClient(apiOf(old), { baseUrl }).f()).toEqual({ value: read });
  },
);

test('a new case stays breaking for a caller that has no fallback', () => {
  const rest = { method: 'GET', path: '/f' };
  const [old, now] = [statusOf('a'), statusOf('a', 'b')];
  expect(isCompatible(gives(z.enum(['a', 'unknown'])), gives(now))).toBe(false);
  expect(isCompatible(query({ returns: old, rest }), query({ returns: now, rest }))).toBe(false);
  expect(isCompatible(query({ returns: old, rest }), query({ returns: now, rest }), REST)).toBe(false);
});

test.each([
  ['beside a number', (cases) => z.union([z.enum(cases), int()]).catch('a')],
  ['behind a pipe', (cases) => z.string().pipe(z.enum(cases).catch('a'))],
])('a new case stays breaking %s, where a client does not apply the .catch()', async (_where, schemaOf) => {
  const [old, now] = [['a'], ['a', 'b']].map((cases) => gives(schemaOf(cases)));
  const { baseUrl } = await serve({ services: [implement(apiOf(now)).handlers({ f: () => 'b' })] });
  expect([await createClient(apiOf(old), { baseUrl }).f(), isCompatible(old, now)]).toEqual(['b', false]);
});

test('a required field in the result of a retrySafe mutation comes with a warning of replays', () => {
  const whys = (fields, retrySafe) =>
    changes(
      mutation({ returns: object({ a: int().optional() }), retrySafe }),
      mutation({ returns: object({ a: int().optional(), ...fields }), retrySafe }),
    ).map(({ why }) => why.includes('stored result'));
  expect([whys({ b: int() }, true), whys({ a: int() }, true)]).toEqual([[true], [true]]);
  expect([whys({ b: int().optional() }, true), whys({ b: int() }, false)]).toEqual([[false], [false]]);
});
