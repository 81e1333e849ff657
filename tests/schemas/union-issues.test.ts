// What a caller who writes plain JSON is told about a value that fits no member of a union.
import { implement } from '@farcall/server';
import { fetchHandler } from '@farcall/server/fetch';
import { bytes, defineApi, mutation } from '@farcall/shared';
import { expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { WRAPPER_FORMS } from '../../packages/server/src/text/wrapper-forms.js';

async function send(schema, value) {
  const api = defineApi('Unions', { take: mutation({ args: [schema] }) });
  const handle = fetchHandler({ services: [implement(api).handlers({ take() {} })] });
  const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
  return handle(new Request('http://localhost/api/Unions/take', { ...init, body: JSON.stringify([value]) }));
}

const issuesFor = async (schema, value) => (await (await send(schema, value)).json()).issues;

const told = async (schema, value) =>
  (await issuesFor(schema, value)).map(({ path, message }) => `${path.join('.')}: ${message}`);

const size = z.union([z.literal('s'), z.literal('m')]);
const card = z.object({ by: z.literal('card'), number: z.string() });
const bank = z.object({ by: z.literal('bank'), iban: z.string(), bic: z.string() });
const cash = z.object({ by: z.literal('cash') });
const schedule = z.union([z.object({ everyMinutes: z.int() }), z.object({ at: z.date() })]);
const byTag = z.discriminatedUnion('by', [card, bank]);
const noString = (kind) => `Invalid input: expected string, received ${kind}`;

test.each([
  ['literals', size, 'x', '0: Invalid option: expected one of "s"|"m"'],
  [
    'a nullable one',
    z.object({ a: size.nullable() }),
    { a: 1 },
    '0.a: Invalid option: expected one of "s"|"m"',
  ],
  [
    'nested ones, enums and null',
    z.union([size, z.enum(['m', 'l']), z.null()]),
    'x',
    '0: Invalid option: expected one of "s"|"m"|"l"|null',
  ],
  [
    'kinds',
    z.union([z.string(), card, bank]),
    1,
    '0: Invalid input: expected string | object, received number',
  ],
  [
    'literals and kinds',
    z.union([size, z.number()]),
    true,
    '0: Invalid input: expected "s" | "m" | number, received boolean',
  ],
  ['zod/mini', mini.union([mini.literal(1), mini.literal(2)]), 3, '0: Invalid option: expected one of 1|2'],
  ['a wrong tag', z.union([card, bank]), { by: 'x' }, '0.by: Invalid option: expected one of "card"|"bank"'],
  ['no tag', z.union([card, bank]), { iban: 'x' }, '0.by: Invalid option: expected one of "card"|"bank"'],
  [
    'a wrong tag of nested unions',
    z.union([byTag, z.union([cash, cash.extend({ by: z.literal('gift') })])]),
    { by: 'x' },
    '0.by: Invalid option: expected one of "card"|"bank"|"cash"|"gift"',
  ],
  ['a discriminator', byTag.nullable(), {}, "0.by: Invalid discriminator value. Expected 'card' | 'bank'"],
  [
    'the member of the tag, though it has the keys of another',
    z.union([card, bank]),
    { by: 'card', iban: 'x', bic: 'y' },
    `0.number: ${noString('undefined')}`,
  ],
  [
    'a member of a nested union',
    z.union([cash, z.union([card, bank]), z.null()]),
    { by: 'card', number: 1 },
    `0.number: ${noString('number')}`,
  ],
  [
    'the member whose keys were given',
    z.array(schedule),
    [{ everyMinutes: 5 }, { everyMinutes: '5' }],
    '0.1.everyMinutes: Invalid input: expected number, received string',
  ],
  [
    'an enum that is no tag',
    z.union([z.object({ size }), z.object({ width: z.number() })]),
    { size: 'x' },
    '0.size: Invalid option: expected one of "s"|"m"',
  ],
  [
    'the member that lacks nothing',
    z.union([z.object({ a: z.string(), b: z.string() }), z.object({ a: z.string() })]),
    { a: 1 },
    `0.a: ${noString('number')}`,
  ],
  [
    'each member, where none stands out',
    z.union([z.object({ id: z.string() }), z.object({ name: z.string() })]),
    {},
    `0: No option of the union fits. id: ${noString('undefined')}; or name: ${noString('undefined')}`,
  ],
  [
    'formats',
    z.union([z.email(), z.uuid(), z.number()]),
    'x',
    '0: No option of the union fits. Invalid email address; or Invalid UUID',
  ],
  ["the union's own message", z.union([card, z.null()], 'Pay by card'), { by: 'card' }, '0: Pay by card'],
  [
    "a member's own message",
    z.union([z.object({ id: z.string('Give an id') }), cash]),
    { id: 1 },
    '0.id: Give an id',
  ],
])('a wrong value of a union is explained: %s', async (_name, schema, value, expected) => {
  expect(await told(schema, value)).toEqual([expected]);
});

test('a union of literals gives them as values, under its own code', async () => {
  const pair = z.tuple([size, byTag, z.union([size, z.number()])]);
  expect((await issuesFor(pair, ['x', {}, 'x'])).map(({ code, values }) => [code, values])).toEqual([
    ['invalid_union', ['s', 'm']],
    ['invalid_union', ['card', 'bank']],
    ['invalid_union', undefined],
  ]);
});

test("the app's language and its own error map stand", async () => {
  const { localeError, customError } = z.config();
  onTestFinished(() => void z.config({ localeError, customError }));
  z.config(z.locales.de());
  expect(await told(size, 'x')).toEqual(['0: Ungültige Option: erwartet eine von "s"|"m"']);
  z.config({ customError: ({ code }) => `key.${code}` });
  expect(await told(size, 'x')).toEqual(['0: key.invalid_union']);
  expect(await told(schedule, { everyMinutes: '5' })).toEqual(['0.everyMinutes: key.invalid_type']);
});

test.each([
  ['date', z.date(), '2026-01-31T10:00:00Z'],
  ['bigint', z.bigint(), '123'],
  ['set', z.set(z.string()), ['a']],
  ['map', z.map(z.string(), z.string()), [['a', 'b']]],
])('a plain %s among members that look alike is shown a wrapper that works', async (_kind, at, plain) => {
  const schema = z.union([z.object({ everyMinutes: z.int() }), z.object({ at })]);
  const [{ path, message }] = await issuesFor(schema, { at: plain });
  expect([path, message]).toEqual([[0, 'at'], expect.stringContaining('z.discriminatedUnion')]);
  expect((await send(schema, { at: JSON.parse(/{.*}/.exec(message)[0]) })).ok).toBe(true);
});

test('so is a plain date beside a literal', async () => {
  const [message] = await told(z.union([z.literal('now'), z.date()]), '2026-01-31');
  expect(message).toMatch(/expected "now" \| date, received string\. .*"\$superjson"/);
});

test('the wrapper of bytes that the docs page shows works', async () => {
  expect(
    (
      await send(
        z.union([z.string(), bytes().refine(({ length }) => length === 2)]),
        JSON.parse(WRAPPER_FORMS.bytes),
      )
    ).ok,
  ).toBe(true);
});

test('the number of issues and the length of each stay bounded', async () => {
  const rows = z.union([z.object({ rows: z.array(size) }), z.object({ id: z.string() })]);
  expect(await issuesFor(rows, { rows: Array(5000).fill('x') })).toHaveLength(50);

  const records = z.union([z.record(z.string(), z.number()), z.record(z.string(), z.boolean())]);
  const many = z.union(Array.from({ length: 500 }, (_, index) => z.literal(`value-${index}`)));
  const issues = await issuesFor(z.tuple([records, many]), [{ ['k'.repeat(9000)]: 'x' }, 'x']);
  expect(issues.map((issue) => JSON.stringify(issue).length < 1300)).toEqual([true, true]);
});
