import { bytes, defineApi, mutation, query } from '@farcall/shared';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { compareContracts } from '../../packages/cli/src/compare/compare-contracts.js';
import { snapshotOf } from '../../packages/cli/src/support/snapshot-format.js';

const { string, int, object } = z;
const apiOf = (f) => (f.functions ? f : defineApi('A', { f }));
const stored = (f) => JSON.parse(JSON.stringify(snapshotOf([apiOf(f)])));
const allChanges = (before, after, routes) =>
  compareContracts(stored(before), snapshotOf([apiOf(after)]), { routes });
const changes = (...given) => allChanges(...given).filter(({ verdict }) => verdict !== 'unknown');
const breaks = (...given) => changes(...given).filter(({ verdict }) => verdict === 'breaking');

const text = string().optional();
const PUT = { method: 'PUT', path: '/p' };
const takes = (rest, fields = { a: text }) => mutation({ args: [object(fields)], rest: { ...PUT, ...rest } });
const gives = (response, fields = { a: string(), b: text }) =>
  mutation({ returns: object(fields), rest: { ...PUT, response } });
const withStatus = (...statuses) => gives({ status: 's' }, { s: z.literal(statuses), a: text });
const lists = (fields) => query({ args: [object(fields)], rest: { method: 'GET', path: '/p' } });
const tool = (fields) => query({ args: [object(fields)], tool: true });
const fails = (schema, invalidStatus) =>
  defineApi('A', { f: takes() }, { rest: { errors: { schema, write: () => ({}), invalidStatus } } });
const cached = (cache) => query({ returns: int(), cache });
const LOST = 'an optional field was removed, so what is sent in it is lost';

test.each([
  ['from "a" in the body to "a" in the query string', takes(), takes({ query: ['a'] })],
  ['from "a" in the query string to the header a', takes({ query: ['a'] }), takes({ headers: { A: 'a' } })],
  ['from value 1 of the path to "a" in the body', takes({ path: '/p/:a' }), takes()],
  ['from the header x to the header y', takes({ headers: { X: 'a' } }), takes({ headers: { Y: 'a' } })],
  ['from the header title to', takes({ headers: { title: 'a' } }), takes({ headers: { default: 'a' } })],
  ['from "a" in the body to the whole body', takes({ body: ['a'] }), takes({ body: 'a' })],
  ['to the raw body', takes({}, { a: bytes() }), takes({ body: 'a' }, { a: bytes() })],
  ['the body is now required', ...[undefined, 'input'].map((body) => takes({ body }))],
  [
    'from the raw body to the whole body',
    ...[bytes(), bytes().nullable()].map((a) => takes({ body: 'a' }, { a })),
  ],
  ['can no longer be a form', takes({ form: true }), takes()],
  ['from PUT /:a to PUT /*a', takes({ path: '/:a' }), takes({ path: '/*a' })],
  [
    'the text 5 was read as 5',
    ...[int(), z.union([int(), string()])].map((a) => takes({ headers: { A: 'a' } }, { a })),
  ],
  [
    'the text 5 was read as 5',
    ...[int(), z.union([int(), string()])].map((a) => takes({ form: true }, { a })),
  ],
  [
    'keys that it does not declare went from the body to the query',
    ...[undefined, ['a']].map((body) =>
      mutation({ args: [z.looseObject({ a: text })], rest: { ...PUT, body } }),
    ),
  ],
  ['status went from 200 to 200 or 201', withStatus(200), withStatus(200, 201)],
  ['header etag was removed', gives({ headers: { ETag: 'b' } }), gives({}, { a: string() })],
  ['header etag went from "a" to "b"', gives({ headers: { ETag: 'a' } }), gives({ headers: { ETag: 'b' } })],
  ['no longer in the response body', gives(), gives({ headers: { ETag: 'b' } })],
  ['no longer in the response body', gives(), gives({ body: ['a'] })],
  ['no longer has a body', gives(), gives({ body: [] })],
  ['from the result to its field "a"', gives(), gives({ body: 'a' })],
  ['from application/json to text/csv', gives({ body: 'a' }), gives({ body: 'a', type: 'text/csv' })],
  ['no longer a problem document', takes(), fails(object({}))],
  ['now a problem document', fails(object({})), takes()],
  ['a required field was removed', fails(object({ message: string() })), fails(object({}))],
  ['invalid input went from 400 to 422', fails(object({})), fails(object({}), 422)],
  [LOST, lists({ customer: text }), lists({ customerId: text })],
  [LOST, takes({ headers: { A: 'a' } }), takes({}, {})],
  [LOST, takes(), takes({}, { b: text })],
  [LOST, takes({ body: 'a' }, { a: object({ b: text }) }), takes({ body: 'a' }, { a: object({ c: text }) })],
  [LOST, tool({ customer: text }), tool({ customerId: text })],
])('breaking (%#): %s', (change, before, after) => {
  expect(changes(before, after)).toContainEqual(
    expect.objectContaining({ verdict: 'breaking', change: expect.stringContaining(change) }),
  );
  expect([...changes(before, before), ...changes(after, after)]).toEqual([]);

  // A tool is all that a REST caller does not see.
  expect(breaks(before, after, 'rest').length > 0).toBe(!before.tool);
  expect([...changes(before, before, 'rest'), ...changes(after, after, 'rest')]).toEqual([]);
});

const [ten, twenty] = [10, 20].map((limit) => lists({ limit: int().default(limit) }));
const [mine, shared] = [false, true].map((isPublic) => cached({ maxAgeSeconds: 5, public: isPublic }));
const titled = (title) => lists({ a: object({ title: string() }).default({ title }) });

test.each([
  ['the body can now be a form', takes(), takes({ form: true })],
  ['the REST status went from 200 or 201 to 200', withStatus(200, 201), withStatus(200)],
  [
    'the response header etag was added',
    gives({ body: ['a'] }),
    gives({ body: ['a'], headers: { ETag: 'b' } }),
  ],
  ['a required field was added', fails(object({})), fails(object({ message: string() }))],
  ['an optional field was removed', query({ args: [object({ a: text })] }), query({ args: [object({})] })],
  ['the default went from 10 to 20', ten, twenty],
  ['the default went from {"title":"a"} to {"title":"b"}', titled('a'), titled('b')],
  ['the cache went from private for 5 s to public for 5 s', mine, shared],
  ['the cache went from none to public for 5 s', cached(), shared],
])('listed as compatible: %s', (change, before, after) => {
  expect(changes(before, after)).toContainEqual(expect.objectContaining({ change }));
  expect(changes(before, after).filter(({ verdict }) => verdict !== 'compatible')).toEqual([]);
  expect(breaks(before, after, 'rest')).toEqual([]);
  expect(changes(before, after, 'rest').length > 0).toBe(Boolean(before.rest));
});

const patch = (body) =>
  mutation({ args: [object({ a: string() }).meta({ title: 'patch' })], rest: { ...PUT, body } });

test.each([
  ["a header's case", takes({ headers: { 'If-Match': 'a' } }), takes({ headers: { 'if-match': 'a' } })],
  ["a response header's case", gives({ headers: { ETag: 'a' } }), gives({ headers: { etag: 'a' } })],
  ['naming the place that an input had', takes(), takes({ body: ['a'] })],
  ['naming the object that was the body', patch(), patch('patch')],
])('%s is no change', (_what, before, after) => {
  for (const routes of ['all', 'rest'])
    expect([...changes(before, after, routes), ...changes(after, before, routes)]).toEqual([]);
});

test.each(['all', 'rest'])(
  'the code that writes error bodies is listed once as not compared (%s)',
  (routes) => {
    const errors = { schema: object({}), write: () => ({}) };
    const api = defineApi('A', { f: takes(), g: takes({ path: '/q' }) }, { rest: { errors } });
    expect(allChanges(api, api, routes)).toMatchObject([
      { path: 'A.rest.errors', verdict: 'unknown', change: 'it has a write function' },
    ]);
  },
);

test('a snapshot that did not record defaults and caches finds no change in them', () => {
  const earlier = (f) => ({ ...stored(f), records: undefined });
  expect(compareContracts(earlier(lists({ limit: int().optional() })), stored(twenty))).toEqual([]);
  expect(compareContracts(earlier(cached()), stored(shared))).toEqual([]);
});

test('a snapshot has the lowest version that holds it', () => {
  const contracts = [shared, takes(), takes({ form: true }), takes({ path: '/*a' }), fails(object({}))];
  expect(contracts.map((f) => stored(f).version)).toEqual([1, 2, 3, 3, 3]);
});

test('the order of bindings does not show in a snapshot', () => {
  const fields = { a: text, b: text, c: text, d: text };
  const one = takes({ query: ['a', 'b'], headers: { C: 'c', D: 'd' } }, fields);
  const other = takes({ query: ['b', 'a'], headers: { D: 'd', C: 'c' } }, fields);
  expect(JSON.stringify(stored(one))).toBe(JSON.stringify(stored(other)));
});

test("with an API's own error body, a REST caller sees only the status of a declared error", () => {
  const declaring = (errors) =>
    defineApi(
      'A',
      { f: mutation({ errors, rest: PUT }) },
      { rest: { errors: { schema: string(), write: () => '' } } },
    );
  const before = declaring({ Missing: { status: 404, data: string() } });
  const found = (errors) => breaks(before, declaring(errors), 'rest').map(({ change }) => change);
  expect([found({ Gone: { status: 404 } }), found({ Missing: { status: 404, data: int() } })]).toEqual([
    [],
    [],
  ]);
  expect(found({ Missing: { status: 410 } })).toEqual(['the status went from 404 to 410']);
  expect(found({ Gone: { status: 410 } })).toEqual(['it can now fail with 410']);
  expect(breaks(before, declaring({ Gone: { status: 404 } }), 'all')).toHaveLength(1);
});
