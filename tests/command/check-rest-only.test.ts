import { bytes, defineApi, mutation, query, stream } from '@farcall/shared';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { compareContracts } from '../../packages/cli/src/compare/compare-contracts.js';
import { snapshotOf } from '../../packages/cli/src/support/snapshot-format.js';
import { schemas, seeded } from '../support/random-schemas.js';

const { string, int, object, literal } = z;
const apiOf = (f) => (f.functions ? f : defineApi('A', { f }));
const stored = (f) => JSON.parse(JSON.stringify(snapshotOf([apiOf(f)])));
const changes = (before, after, routes = 'rest') =>
  compareContracts(stored(before), stored(after), { routes });
const breaks = (...given) => changes(...given).filter(({ verdict }) => verdict === 'breaking');

const text = string().optional();
const POST = { method: 'POST', path: '/p' };
const named = (title, type = int()) => type.meta({ title });
const takesAll = (args, rest) => mutation({ args, rest: { ...POST, ...rest } });
const takes = (fields, rest) => takesAll([object(fields)], rest);
const answers = (returns, response) => mutation({ returns, rest: { ...POST, response } });
const gives = (fields, response) => answers(object(fields), response);
const byStatus = (first, second, name = 's') =>
  answers(
    z.discriminatedUnion(name, [
      object({ [name]: literal(first), a: int() }),
      object({ [name]: literal(second), b: int() }),
    ]),
    { status: name },
  );
const byTag = (tag, v = int()) =>
  takesAll(
    [
      z.discriminatedUnion(tag, [
        object({ [tag]: literal('a'), v }),
        object({ [tag]: literal('b'), v: string() }),
      ]),
    ],
    {
      path: `/p/:${tag}`,
    },
  );

test.each([
  [
    'an input in a header is renamed',
    takes({ a: text }, { headers: { X: 'a' } }),
    takes({ b: text }, { headers: { X: 'b' } }),
  ],
  [
    'a field in the path is renamed',
    takes({ a: int() }, { path: '/:a' }),
    takes({ b: int() }, { path: '/:b' }),
  ],
  [
    'a name in the path passes to its neighbour',
    takes({ id: string(), key: int() }, { path: '/:id/:key' }),
    takes({ db: string(), id: int() }, { path: '/:db/:id' }),
  ],
  ['a tag in the path is renamed', byTag('by'), byTag('kind')],
  ['the whole body is renamed', takes({ a: int() }, { body: 'a' }), takes({ b: int() }, { body: 'b' })],
  ['a raw body is renamed', takes({ a: bytes() }, { body: 'a' }), takes({ b: bytes() }, { body: 'b' })],
  [
    'arguments change places',
    takesAll([named('a'), named('b', string())]),
    takesAll([named('b', string()), named('a')]),
  ],
  [
    'an argument becomes a field',
    takesAll([named('id'), object({ a: text })], { path: '/:id' }),
    takes({ id: int(), a: text }, { path: '/:id' }),
  ],
  [
    'the fields of the body get an object',
    takes({ a: int() }),
    takes({ doc: object({ a: int() }) }, { body: 'doc' }),
  ],
  [
    'a field in a response header is renamed',
    gives({ a: text }, { headers: { X: 'a' } }),
    gives({ b: text }, { headers: { X: 'b' } }),
  ],
  ['the field of the status is renamed', byStatus(200, 201), byStatus(200, 201, 'status')],
  [
    'the result becomes the field that is the body',
    answers(z.array(int())),
    gives({ a: z.array(int()) }, { body: 'a' }),
  ],
  [
    'a field that is not sent is removed',
    gives({ a: int(), b: int() }, { body: ['a'] }),
    gives({ a: int() }),
  ],
  ['a mutation becomes a query', mutation({ rest: POST }), query({ rest: POST })],
  ['a tool is withdrawn', query({ rest: POST, tool: true }), query({ rest: POST })],
  ['a function with no route is removed', query(), defineApi('A', {})],
  ['the ordinary route changes', takes({}), defineApi('A', { f: takes({}) }, { route: () => '/f' })],
])('where %s, a REST caller sees no change', (_what, before, after) => {
  expect([...changes(before, after), ...changes(after, before)]).toEqual([]);
  expect([...changes(before, after, 'all'), ...changes(after, before, 'all')]).not.toEqual([]);
});

test.each([
  ['A_g', defineApi('A', { g: takes({}) })],
  ['B_f', defineApi('B', { f: takes({}) })],
])('another operation id, %s, is only noted', (id, after) => {
  expect(changes(takes({}), after)).toMatchObject([
    { verdict: 'compatible', change: `the operation id went from A_f to ${id}` },
  ]);
});

const loose = (rest) => takesAll([z.looseObject({ a: text })], rest);
const twin = (name) => takesAll([named(name, string()), object({ name: string() })], { path: `/:${name}` });

test.each([
  ['', 'the REST route POST /p was removed', takes({}), defineApi('A', {})],
  ['', 'the REST route went from POST /p to POST /q', takes({}), takes({}, { path: '/q' })],
  ['', 'no longer retrySafe', mutation({ rest: POST, retrySafe: true }), mutation({ rest: POST })],
  ['.errors.E', 'the error was added', takes({}), mutation({ rest: POST, errors: { E: { status: 409 } } })],
  [
    '.request.body.a',
    '"a" went from body.a to query.a',
    takes({ a: text }),
    takes({ a: text }, { query: ['a'] }),
  ],
  ['.request.body.a', '"a" went from body.a to headers.x', loose(), loose({ headers: { X: 'a' } })],
  ['.request.body.a', 'a required field was added', takes({}), takes({ a: int() })],
  ['.request.body.name', 'it is now required', twin('name'), twin('old')],
  [
    '.request',
    'the body is now required',
    takes({ a: text }),
    takes({ doc: object({ a: text }) }, { body: 'doc' }),
  ],
  ['.request.body.v', 'the maximum went', byTag('by'), byTag('kind', int().max(5))],
  ['.request', 'a custom refinement was added', takes({}), takesAll([object({}).refine(Boolean)])],
  ['.request', 'it is now required', takesAll([object({ a: int() }).optional()]), takes({ a: int() })],
  [
    '.request.headers.x',
    'the maximum went',
    takes({ a: string() }, { headers: { X: 'a' } }),
    takes({ b: string().max(5) }, { headers: { X: 'b' } }),
  ],
  [
    '.request.path.1',
    'the text 5 was read as 5',
    takes({ a: int() }, { path: '/:a' }),
    takes({ b: z.union([int(), string()]) }, { path: '/:b' }),
  ],
  [
    '.response.status',
    'went from 200 or 201 to 200 or 202',
    ...[201, 202].map((s) => gives({ s: literal([200, s]) }, { status: 's' })),
  ],
  [
    '.response.headers.x',
    'it is now optional',
    gives({ a: string() }, { headers: { X: 'a' } }),
    gives({ b: text }, { headers: { X: 'b' } }),
  ],
  [
    '.response.body.b',
    '"b" went from body.b to nowhere',
    gives({ a: int(), b: text }),
    gives({ a: int(), b: text }, { body: ['a'] }),
  ],
  ['.response.body', 'from a value to a file', answers(z.unknown()), answers(z.file())],
  ['.response.body', 'from a value to a stream', answers(int()), stream({ yields: int(), rest: POST })],
  ['.response.body', 'the type went', ...[int(), string()].map((yields) => stream({ yields, rest: POST }))],
])('one break at A.f%s: %s', (path, change, before, after) => {
  expect(breaks(before, after)).toMatchObject([
    { path: `A.f${path}`, change: expect.stringContaining(change) },
  ]);
});

test('a status that comes with another body is breaking', () => {
  expect(breaks(byStatus(200, 201), byStatus(201, 200))).not.toEqual([]);
});

test('where no name and no binding changes, the verdict is the same in both modes', () => {
  const uses = [
    (a) => takes({ a }),
    (a) => takes({ a }, { query: ['a'] }),
    (a) => takes({ a }, { body: 'a' }),
    (a) => answers(z.array(a)),
    (a) => gives({ a, etag: text }, { headers: { ETag: 'etag' } }),
  ];
  const variants = fc.constantFrom(
    z.optional,
    z.nullable,
    (own, other) => z.union([own, other]),
    (_own, other) => other,
  );
  fc.assert(
    fc.property(schemas, schemas, variants, fc.constantFrom(...uses), (one, other, vary, use) => {
      const varied = vary.length > 1 ? vary(one.schema, other.schema) : vary(one.schema);
      const pair = [use(one.schema), use(varied)];
      for (const [before, after] of [pair, pair.toReversed()])
        expect(breaks(before, after).length > 0).toBe(breaks(before, after, 'all').length > 0);
    }),
    seeded(500),
  );
});
