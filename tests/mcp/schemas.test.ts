import { implement } from '@farcall/server';
import { mcpHandler } from '@farcall/server/mcp';
import { bytes, defineApi, query } from '@farcall/shared';
import { encodeJson } from '@farcall/shared/internal';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { cases, seeded } from '../support/random-schemas.js';
import { cleanUp } from '../support/serve.js';
import { logger } from '../support/transports.js';
import { limits, VALUES } from '../support/value-table.js';

/** The official client, which checks each result against the output schemas that it has listed. */
async function agentFor(services) {
  const answer = mcpHandler({ services, logger, limits });
  const client = new Client({ name: 'test', version: '1' });
  const fetch = (url, init) => answer(new Request(url, init));
  await client.connect(new StreamableHTTPClientTransport(new URL('http://localhost/mcp'), { fetch }));
  cleanUp(() => client.close());
  const { tools } = await client.listTools();
  return { tools, call: (name, given) => client.callTool({ name, arguments: given }) };
}

function agentOf(functions, handler, apiName = 'A') {
  const handlers = Object.fromEntries(Object.keys(functions).map((name) => [name, handler(name)]));
  return agentFor([implement(defineApi(apiName, functions)).handlers(handlers)]);
}

async function toolOf(args, returns, result) {
  const got = [];
  const { tools, call } = await agentOf({ f: query({ args, returns, tool: true }) }, () => (...all) => {
    got.push(all.slice(0, args.length));
    return result?.(all[0]);
  });
  const [{ inputSchema, outputSchema }] = tools;
  expectPlain(inputSchema);
  expect([inputSchema.type, inputSchema.anyOf]).toEqual(['object', undefined]);
  return { inputSchema, outputSchema, got, call: (given) => call('A_f', given) };
}

function faultsOf(schema, data) {
  const fits = new Ajv({ validateFormats: false, ownProperties: true }).compile(schema);
  fits(data);
  return fits.errors;
}

const KEYWORDS =
  /^(type|description|properties|required|items|anyOf|enum|format|pattern|(min|max)(imum|Length|Items))$/;

function expectPlain(schema) {
  expect(Object.keys(schema).filter((key) => !KEYWORDS.test(key))).toEqual([]);
  if (schema.anyOf) return schema.anyOf.forEach(expectPlain);
  expect(schema.type).toMatch(/^(string|number|integer|boolean|null|array|object)$/);
  expect([undefined, 'date-time']).toContain(schema.format);
  expect(schema.pattern ?? '').not.toMatch(/\(\?[^:]/);
  for (const value of schema.enum ?? []) expect(value).toBeTypeOf('string');
  if (schema.type === 'array') expectPlain(schema.items);
  if (schema.type !== 'object') return;
  expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(schema.required ?? []));
  for (const [name, property] of Object.entries(schema.properties)) {
    expect(name).toMatch(/^[\w.-]{1,64}$/);
    expectPlain(property);
  }
}

test.each([
  ['multipleOf', z.number().multipleOf(0.01), 19.99, 19.99],
  ['trim', z.string().min(3).trim(), ' a ', 'a'],
  ['a rewrite after a pattern', z.string().regex(/^a$/).toUpperCase(), 'a', 'A'],
  ['a default outside its rules', z.int().min(5).default(1.5), undefined, 1.5],
  ['a catch outside its rules', z.email().catch(''), 'x', ''],
  ['a far date', z.date(), new Date('+020000-01-01'), '+020000-01-01T00:00:00.000Z'],
  ['an inherited name', z.object({ toString: z.string().optional() }), Object.create(null), {}],
])('the official client takes a result under %s', async (_what, schema, value, sent) => {
  const { call, outputSchema } = await toolOf([], z.object({ a: schema }), () => ({ a: value }));
  expect(outputSchema.required).toEqual(['a']);
  expect((await call()).structuredContent).toEqual({ a: sent });
});

test.each([
  ['a default', z.number().default(Infinity)],
  ['a catch', z.number().catch(Number.NaN)],
  ['a default that holds one', z.array(z.number()).default([Infinity])],
])('the official client takes a number that JSON lacks, from %s', async (_what, a) => {
  const { call } = await toolOf([], z.object({ a }), () => ({}));
  expect(JSON.stringify((await call()).structuredContent)).toContain('$superjson');
});

test.each(Object.keys(VALUES))(
  '%s has plain inputs, and results that the client takes',
  async (name) => {
    const { schema, returns, pairs } = VALUES[name];
    await toolOf([schema]);
    const { call, inputSchema } = await toolOf(
      [z.object({ a: schema })],
      z.object({ a: returns }),
      (given) => given,
    );
    for (const [value] of pairs) {
      const json = encodeJson(z.object({ a: schema }), 'input', { a: value });
      expect(await call(JSON.parse(json))).toMatchObject({ structuredContent: expect.any(Object) });
      // These two take values of any kind, and the schema shows the kind that is meant.
      if (name !== 'catch' && name !== 'coerce') expect(faultsOf(inputSchema, JSON.parse(json))).toBeNull();
    }
  },
  30_000,
);

test('any schema has plain inputs, and results that the client takes', async () => {
  await fc.assert(
    fc.asyncProperty(cases, async ({ schema, values }) => {
      const returns = z.object({ all: z.array(schema), one: schema });
      const { call } = await toolOf([schema.optional()], returns, () => ({ all: values, one: values[0] }));
      expect((await call()).structuredContent.all).toHaveLength(3);
    }),
    seeded(150),
  );
}, 60_000);

const Shape = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('circle'), radius: z.number(), label: z.string().nullable() }),
  z.strictObject({ kind: z.literal('square'), side: z.number(), label: z.string().optional() }),
]);

test('a union as the sole argument is one object with all the fields', async () => {
  const { inputSchema, call } = await toolOf([Shape]);
  expect(inputSchema).toMatchObject({
    properties: { kind: { enum: ['circle', 'square'] }, radius: { type: 'number' }, side: {}, label: {} },
    required: ['kind'],
    description: expect.stringContaining(
      '{ kind: "circle", radius, label }; { kind: "square", side, label? }',
    ),
  });
  expect((await call({ kind: 'circle', side: 1, label: null })).content[0].text).toContain('radius: ');
});

test.each([
  [z.tuple([z.string(), z.int()]), 'In this order: [{"type":"string"}, {"type":"integer"}]', [1, 'a']],
  [z.strictObject({}), 'No other keys', { a: 1 }],
  [z.hostname(), 'hostname', '-'],
  [z.string().regex(/^(?!x)/), 'matches /^(?!x)/', 'x'],
  [z.number().positive().multipleOf(5), 'above 0, a multiple of 5', 0],
  [z.literal([1, 2]), 'Must be 1 or 2', 3],
  [z.record(z.string(), z.boolean()), '{"type":"boolean"}', { a: 1 }],
  [z.object({ 'a b': z.int() }), 'Must have the key "a b"', {}],
])('a rule that is left out is in the description, and is checked (%#)', async (a, words, wrong) => {
  const { inputSchema, call, got } = await toolOf([z.object({ a, empty: z.object({}) })]);
  expect(inputSchema.properties.a.description).toContain(words);
  expect([(await call({ a: wrong, empty: {} })).isError, got]).toEqual([true, []]);
});

test.each([
  [z.date(), z.string(), new Date('2026-01-31T10:00:00Z')],
  [z.bigint(), z.string(), 12n],
  [bytes(), z.string(), Uint8Array.of(1, 2)],
  [z.set(z.string()), z.array(z.int()), new Set(['item'])],
  [z.map(z.string(), z.string()), z.array(z.int()), new Map([['key', 'value']])],
])('where options look alike, the example in the description can be sent (%#)', async (rich, plain, a) => {
  const { inputSchema, call, got } = await toolOf([z.object({ a: z.union([rich, plain]) })]);
  const [example] = inputSchema.properties.a.anyOf[0].description.match(/\{.*\}/);
  await call({ a: JSON.parse(example) });
  expect(got).toEqual([[{ a }]]);
});

test('types that all refer to each other make a schema of bounded size', async () => {
  const all = Array.from({ length: 12 }, (_, index) =>
    z.lazy(() => z.object({ ...all.map((each) => each.optional()) })).meta({ id: `T${index}` }),
  );
  expect(JSON.stringify((await toolOf([all[0]])).inputSchema).length).toBeLessThan(50_000);
});

const Note = z.object({ a: z.string().optional() });
const square = { kind: 'square', side: 1 };
const circle = { kind: 'circle', radius: 1, label: null };

test.each([
  ['a field', [Note], { a: null }, [{}]],
  ['a default', [z.object({ a: z.int().default(3) })], { a: null }, [{ a: 3 }]],
  ['a coercion', [z.object({ a: z.coerce.number().optional() })], { a: null }, [{}]],
  ['an argument', [z.int().default(3).meta({ title: 'n' })], { n: null }, [3]],
  ['a list', [z.object({ all: z.array(Note) })], { all: [{ a: null }] }, [{ all: [{}] }]],
  ['a map', [z.object({ m: z.map(z.int(), Note) })], { m: [[1, { a: null }]] }, [{ m: new Map([[1, {}]]) }]],
  ['a partial record', [z.partialRecord(z.enum(['a']), z.int())], { a: null }, [{}]],
  ['another case', [Shape], { ...square, radius: null, label: null }, [square]],
  ['the sole argument', [z.object({ a: z.int() }).optional()], { a: null }, [undefined]],
  ['nothing, if the case takes null', [Shape], { ...circle, side: null }, [circle]],
  ['nothing, if the field takes null', [z.object({ a: z.int().nullish() })], { a: null }, [{ a: null }]],
])('null is absence in %s', async (_what, args, given, expected) => {
  const { call, got } = await toolOf(args);
  await call(given);
  expect(got).toEqual([expected]);
});

test('null is refused for a required input, and for a misspelt one', async () => {
  const { call } = await toolOf([z.strictObject({ a: z.int() })]);
  expect((await call({ a: null })).content[0].text).toMatch(/a: .*null/);
  expect((await call({ a: 1, b: null })).isError).toBe(true);
});

test('a tool is listed under a safe name of its own, and is served under its full name too', async () => {
  const names = ['get', `${'x'.repeat(70)}1`, `${'x'.repeat(70)}2`];
  const functions = Object.fromEntries(
    names.map((name) => [name, query({ returns: z.string(), tool: true })]),
  );
  const { tools, call } = await agentOf(functions, (name) => () => name, 'shop.v1');
  expect(tools.map(({ name }) => name)).toEqual([
    'shop_v1_get',
    ...Array(2).fill(expect.stringMatching(/^shop_v1_x{47}_[0-9a-f]{8}$/)),
  ]);
  for (const [index, name] of names.entries()) {
    for (const called of [tools[index].name, `shop.v1_${name}`])
      expect((await call(called)).content[0].text).toBe(`"${name}"`);
  }
});

test('names that differ only in a dot stay apart', async () => {
  const f = query({ returns: z.string(), tool: true });
  const services = ['a.b', 'a_b'].map((name) =>
    implement(defineApi(name, { f })).handlers({ f: () => name }),
  );
  const { tools, call } = await agentFor(services);
  expect(tools.map(({ name }) => name)).toEqual([expect.stringMatching(/^a_b_f_[0-9a-f]{8}$/), 'a_b_f']);
  expect((await call(tools[0].name)).content[0].text).toBe('"a.b"');
});

test('an input has a safe name that no other has, and its own still works', async () => {
  const { inputSchema, call, got } = await toolOf([z.object({ 'a b': z.int(), a_b: z.int() })]);
  const [safe] = inputSchema.required;
  await call({ [safe]: 1, a_b: 2 });
  await call({ 'a b': 1, a_b: 2 });
  expect(got).toEqual(Array(2).fill([{ 'a b': 1, a_b: 2 }]));
  expect((await call({ a_b: 2 })).content[0].text).toContain(`\n${safe}: `);
});
