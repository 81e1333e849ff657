import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { bytes, defineApi, query } from '@farcall/shared';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { failure, raw, serve } from '../support/serve.js';

async function one(definition, handler = (value) => value, limits = {}) {
  const api = defineApi('A', { f: query(definition) });
  const { baseUrl, logs } = await serve({ services: [implement(api).handlers({ f: handler })], limits });
  return { f: createClient(api, { baseUrl }).f, post: (body) => raw(`${baseUrl}/api/A/f`, body), logs };
}
const echo = (schema, limits) => one({ args: [schema], returns: schema }, undefined, limits);

describe('parsing', () => {
  test("a result's transform runs once", async () => {
    const toText = vi.fn((date) => date.toISOString());
    const { f } = await one({ returns: z.date().transform(toText) }, () => new Date(0));
    expect(await f()).toBe('1970-01-01T00:00:00.000Z');
    expect(toText).toHaveBeenCalledOnce();
  });

  test("an argument's transform runs once, also when another field fails", async () => {
    const count = vi.fn((text) => text.length);
    const { f } = await one({ args: [z.object({ a: z.string().transform(count), b: z.int() })] });
    await failure(f({ a: 'x', b: 0.5 }));
    expect(count).toHaveBeenCalledOnce();
  });

  test('an undeclared field of a result is not in the response bytes', async () => {
    const { post } = await one({ returns: z.array(z.object({ id: z.int() })) }, () => [
      { id: 1, password: 'x' },
    ]);
    expect((await post('')).text).toBe('[{"id":1}]');
  });

  test('the handler sees a default, and no unknown key', async () => {
    const handler = vi.fn();
    const { post } = await one({ args: [z.object({ n: z.int().default(3) })] }, handler);
    await post('{"admin":true}');
    expect(handler.mock.calls[0][0]).toStrictEqual({ n: 3 });
  });

  test('an async refinement is awaited', async () => {
    const { f } = await echo(z.string().refine(async (name) => name !== 'taken', 'Taken'));
    expect(await f('free')).toBe('free');
    expect(await failure(f('taken'))).toMatchObject({
      code: 'InvalidArguments',
      issues: [{ path: [0], message: 'Taken' }],
    });
  });

  test('a result that breaks its schema is logged with the path', async () => {
    const { f, logs } = await one({ returns: z.array(z.object({ at: z.date() })) }, () => [{ at: 'soon' }]);
    const { requestId } = await failure(f());
    expect(logs.at(-1)).toMatchObject({ requestId, err: { message: expect.stringContaining('at 0.at') } });
  });

  test('a zod/mini contract gets readable messages', async () => {
    const { f } = await echo(mini.string().check(mini.minLength(2)));
    expect((await failure(f('x'))).issues[0].message).toMatch(/^Too small/);
  });
});

describe('values', () => {
  test('a Buffer arrives as equal bytes', async () => {
    const { f } = await one({ returns: z.tuple([bytes(), z.unknown()]) }, () => [
      Buffer.from('hi'),
      Buffer.from('ho'),
    ]);
    expect(await f()).toStrictEqual([Uint8Array.of(104, 105), Uint8Array.of(104, 111)]);
  });

  test('null stays null through nullish, and the others read as undefined', async () => {
    const { f } = await echo(z.object({ a: z.date().nullish() }));
    expect([(await f({ a: null })).a, (await f({ a: undefined })).a, (await f({})).a]).toEqual([
      null,
      undefined,
      undefined,
    ]);
  });

  test('plain JSON stays plain, and other values are wrapped where they stand', async () => {
    const { post } = await one({ returns: z.unknown() }, () => ({ plain: [1, 'a'], at: new Date(0) }));
    const at = { $superjson: { json: '1970-01-01T00:00:00.000Z', meta: { values: ['Date'], v: 1 } } };
    expect((await post('')).json).toEqual({ plain: [1, 'a'], at });
  });

  test('frozen values travel, in both directions', async () => {
    const value = Object.freeze({ list: Object.freeze([new Date(1)]), more: Object.freeze({ n: 1n }) });
    const schema = z.object({ list: z.array(z.date()), more: z.unknown() });
    const { f } = await one({ args: [schema], returns: schema }, () => value);
    expect(await f(value)).toEqual(value);
  });

  const cycle = { a: {} };
  cycle.a.b = cycle;
  test.each([
    ['a function', { a: [() => {}] }, [0, 'a', 0]],
    ['a cycle', cycle, [0, 'a', 'b']],
    ['an unregistered class', { a: new (class Secret {})() }, [0, 'a']],
    ['an invalid Date', { a: new Date(Number.NaN) }, [0, 'a']],
  ])('%s is an error that names its path', async (_what, value, path) => {
    const { f } = await echo(z.unknown());
    expect(await failure(f(value))).toMatchObject({
      code: 'InvalidArguments',
      issues: [{ path, message: expect.stringContaining('cannot travel') }],
    });
  });

  test('the key __proto__ is refused', async () => {
    const { post } = await echo(z.record(z.string(), z.unknown()));
    expect((await post('{"a":{"__proto__":{"admin":true}}}')).json).toMatchObject({
      status: 400,
      detail: expect.stringContaining('__proto__'),
    });
  });

  test.each([
    ['2026-01-31T10:00:00+02:00', '2026-01-31T08:00:00.000Z'],
    ['2026-01-31T10:00:00.1234567Z', '2026-01-31T10:00:00.123Z'],
    ['2026-01-31 10:00:00Z', '2026-01-31T10:00:00.000Z'],
    ['2026-01-31', '2026-01-31T00:00:00.000Z'],
    ['+012026-01-31T00:00:00.000Z', '+012026-01-31T00:00:00.000Z'],
  ])('the date %s is read', async (sent, read) => {
    expect((await (await echo(z.date())).post(JSON.stringify(sent))).json).toBe(read);
  });

  test.each([
    ['2026-01-31T10:00:00', 'no zone'],
    ['01/02/2026', 'Not a known date form'],
    ['2026-02-30', 'No such day'],
    ['2026-02-30T00:00:00.000Z', 'No such day'],
    [1700000000, 'Not a date string'],
  ])('the date %s is refused with the cause and the form wanted', async (sent, cause) => {
    const { json } = await (await echo(z.date())).post(JSON.stringify(sent));
    expect(json).toMatchObject({
      status: 400,
      issues: [{ path: [0], message: expect.stringMatching(`${cause}.*RFC 3339`) }],
    });
  });

  test('a bigint may be a safe number, and no other', async () => {
    const { post } = await echo(z.bigint());
    expect((await post('42')).json).toBe('42');
    expect((await post('9007199254740993')).json).toMatchObject({
      status: 400,
      detail: expect.stringContaining('as a string'),
    });
  });
});

describe('limits', () => {
  test('a bigint has at most 10,000 digits, in a wrapper too', async () => {
    const wrapped = (digits) =>
      JSON.stringify({ $superjson: { json: '9'.repeat(digits), meta: { values: ['bigint'] } } });
    const [typed, any] = [await echo(z.bigint()), await echo(z.unknown())];
    const answers = [
      typed.post(`"${'9'.repeat(10_000)}"`),
      any.post(wrapped(10_000)),
      typed.post(`"${'9'.repeat(10_001)}"`),
      any.post(wrapped(10_001)),
    ];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([200, 200, 400, 400]);
  });

  test('nesting stops at 256 levels, however deep the body goes', async () => {
    const { post } = await echo(z.unknown());
    const nested = async (depth) => (await post(`[${'['.repeat(depth)}${']'.repeat(depth)}]`)).status;
    expect([await nested(256), await nested(257), await nested(1_000_000)]).toEqual([200, 400, 400]);
  });

  test.each([
    ['objects', z.array(z.object({ a: z.string(), b: z.int() })), '{}'],
    ['failed checks', z.array(z.string().min(1)), '""'],
    ['a set', z.set(z.object({ a: z.date() })), '{}'],
    ['a union', z.union([z.array(z.string()), z.null()]), '1'],
  ])('4 MiB of invalid items (%s) gives at most 50 issues', async (_what, schema, item) => {
    const { json } = await (await echo(schema)).post(
      `[[${Array(Math.floor(4_000_000 / (item.length + 1))).fill(item)}]]`,
    );
    expect([json.code, json.issues.length]).toEqual(['InvalidArguments', 50]);
  });

  test('checking stops once there are enough issues', async () => {
    const check = vi.fn(() => false);
    await (await echo(z.array(z.int().refine(check)))).post(JSON.stringify([Array(10_000).fill(1)]));
    expect(check).toHaveBeenCalledTimes(50);
  });
});

describe('past 50 issues', () => {
  test('a recursive union still refuses what is invalid', async () => {
    const Filter = z.lazy(() =>
      z.union(['and', 'or'].map((op) => z.object({ op: z.literal(op), of: z.array(Filter) }))),
    );
    const bad = { op: 'or', of: Array(51).fill(42) };
    const { post } = await one({ args: [Filter] });
    expect((await post(JSON.stringify({ op: 'or', of: [{ op: 'or', of: [bad, bad] }] }))).status).toBe(400);
  });

  test('a transform never sees an item that was skipped', async () => {
    const names = z
      .array(z.strictObject({ name: z.string() }))
      .transform((rows) => rows.map((row) => row.name));
    const { post } = await one({ args: [names] });
    const { json } = await post(JSON.stringify([[...Array(50).fill({ name: '', more: 1 }), null]]));
    expect([json.status, json.issues.at(-1).message]).toEqual([400, expect.stringContaining('not checked')]);
  });

  test("an intersection of records neither loses nor trusts the other side's keys", async () => {
    const [numbers, texts] = [
      z.record(z.string().regex(/^n/), z.int()),
      z.record(z.string().regex(/^s/), z.string()),
    ];
    const { post } = await one({ args: [numbers.and(texts).refine(Boolean)], returns: z.unknown() });
    const many = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`s${index}`, '']));
    expect((await post(JSON.stringify({ ...many, n: 1 }))).json).toEqual({ ...many, n: 1 });
    expect((await post(JSON.stringify({ ...many, n: {} }))).status).toBe(400);
  });
});

describe("with the user's own code in a schema", () => {
  test('two arguments that both throw are one Internal error', async () => {
    const args = [
      z.string().refine(async (text) => BigInt(text)),
      z.string().transform((text) => JSON.parse(text)),
    ];
    expect((await (await one({ args })).post('["x","{"]')).status).toBe(500);
  });

  test('a message may quote a date that cannot be read', async () => {
    const { post } = await one({ args: [z.date({ error: ({ input }) => `${input} is no date` })] });
    expect((await post('["soon"]')).json.issues).toEqual([
      { path: [0], message: 'soon is no date', code: 'invalid_type', expected: 'date' },
    ]);
  });

  test('an intersection keeps the fields of a transformed side', async () => {
    const named = z.object({ first: z.date() }).transform(({ first }) => ({ at: first }));
    const { f } = await one({ returns: named.and(z.object({ id: z.int() })) }, () => ({
      first: new Date(1),
      id: 2,
    }));
    expect(await f()).toEqual({ at: new Date(1), id: 2 });
  });

  test('an async refinement in a merged catchall is awaited', async () => {
    const other = z.object({}).catchall(z.string().refine(async () => true));
    expect(await (await echo(z.object({}).merge(other))).f({ a: 'b' })).toEqual({ a: 'b' });
  });
});

describe('coercion', () => {
  test('sees undefined, and not null', async () => {
    const { f } = await one({ args: [z.coerce.number().catch(20), z.string()], returns: z.number() });
    expect(await f(undefined, 'x')).toBe(20);
  });

  test.each(['[9007199254740993]', '[["1"]]'])('makes no bigint of %s', async (body) => {
    expect((await (await echo(z.coerce.bigint())).post(body)).status).toBe(400);
  });
});

test.each(['2026-02-30T00:00:00Z', '01/02/2026', '2026-01-31T10:00:00'])(
  'a wrapped date %s is refused',
  async (json) => {
    const { post } = await echo(z.unknown());
    expect((await post(JSON.stringify([{ $superjson: { json, meta: { values: ['Date'] } } }]))).status).toBe(
      400,
    );
  },
);

test('arguments sent by name get the hint to send an array', async () => {
  const { post } = await one({ args: [z.string(), z.string()] });
  expect((await post('{"name":"a","password":"b"}')).json.detail).toContain('as a JSON array');
});
