import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openApi } from '@farcall/server/openapi';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import { encodeJson } from '@farcall/shared/internal';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { listsApi, todosApi } from 'todo-contract';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { run, startTodoServer, WITH_TSX } from '../support/processes.js';
import { ROOT } from '../support/programs.js';
import { cases, seeded } from '../support/random-schemas.js';
import { cleanUp, get, raw, scratchFolder, serve } from '../support/serve.js';
import { limits, VALUES, valuesApi, valuesService } from '../support/value-table.js';

const ajv = addFormats(new Ajv({ strict: false, validateSchema: false }));
const validator = (document, schema) => ajv.compile({ ...schema, components: document.components });
const resultSchema = ({ post }) => post.responses[200].content['application/json'].schema;
const bodySchema = ({ post }) => post.requestBody.content['application/json'].schema;

test.each([
  ['the value table', [valuesApi]],
  ['the todo contract', [todosApi, listsApi]],
])('an outside validator accepts the document of %s, and every $ref resolves', async (_what, apis) => {
  const outside = new Validator();
  expect(
    await outside.validate(
      openApi(apis, { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } }),
    ),
  ).toEqual({ valid: true });
  expect(() => outside.resolveRefs()).not.toThrow();
});

describe('the real wire', async () => {
  const { baseUrl } = await serve({ services: [valuesService], docs: true, limits });
  const document = (await get(`${baseUrl}/docs/openapi.json`)).json;
  const operation = (name) => document.paths[`/api/Values/${name}`];

  test.each(Object.keys(VALUES))('of %s fits, in both directions', async (name) => {
    const [fitsBody, fitsResult] = [bodySchema, resultSchema].map((of) =>
      validator(document, of(operation(name))),
    );
    for (const [value] of VALUES[name].pairs) {
      const json = encodeJson(VALUES[name].schema, 'input', value);
      const body = bodySchema(operation(name)).type === 'array' ? `[${json}]` : json;
      const answer = await raw(`${baseUrl}/api/Values/${name}`, body);
      expect([answer.status, fitsResult(answer.json), fitsResult.errors]).toEqual([200, true, null]);
      // These two take values of any kind, and the document shows the kind that is meant.
      if (name !== 'catch' && name !== 'coerce')
        expect([fitsBody(JSON.parse(body)), fitsBody.errors]).toEqual([true, null]);
    }
  });

  test.each([
    ['date', 'tomorrow'],
    ['bigint', 1.5],
    ['bigint', '1.5'],
    ['bytes', [1]],
    ['bytes', 'not base64!'],
    ['enum', 'low'],
    ['set', {}],
    ['bigintKeys', { 1: [] }],
    ['bigintKeys', [['1']]],
    ['tuple', ['2026-01-31T10:00:00Z']],
    ['strictObject', { at: '2026-01-31T10:00:00Z', more: 1 }],
    ['default', {}],
    ['required', {}],
    ['enumRecord', {}],
    ['taggedUnion', { kind: 'a', value: 'text' }],
    ['textOrDate', 5],
    ['lazy', { id: '1', next: { id: true } }],
    ['symmetric', { price: 0.1 }],
    ['codecResult', '2026-01-31T10:00:00Z'],
  ])('of %s does not fit %j', (name, wrong) => {
    expect(validator(document, resultSchema(operation(name)))(wrong)).toBe(false);
  });

  test('of an error fits', async () => {
    const { json } = await raw(`${baseUrl}/api/Values/date`, '1');
    const fits = validator(
      document,
      operation('date').post.responses[400].content['application/problem+json'].schema,
    );
    expect([fits(json), fits({ ...json, code: 'Internal' })]).toEqual([true, false]);
  });
});

test('the answer of any schema fits its description', () => {
  fc.assert(
    fc.property(cases, ({ schema, values }) => {
      const document = openApi([defineApi('A', { f: query({ returns: z.array(schema) }) })]);
      const fits = validator(document, resultSchema(document.paths['/api/A/f']));
      expect([
        fits(JSON.parse(encodeJson(z.array(schema), 'output', z.array(schema).parse(values)))),
        fits.errors,
      ]).toEqual([true, null]);
    }),
    seeded(300),
  );
});

test.each([
  [z.object({ a: z.string().optional().prefault(undefined) }), {}],
  [z.object({ a: z.string().optional().default(undefined) }), {}],
  [z.iso.datetime({ precision: -1 }), '2026-01-31T10:00Z'],
  [z.cidrv6(), '::ffff:192.0.2.1/128'],
  [z.url(), 'https://bücher.example/é'],
  [z.email({ pattern: z.regexes.unicodeEmail }), 'é@example.com'],
])('the document accepts what the server sends (%#)', (returns, value) => {
  const document = openApi([defineApi('A', { f: query({ returns }) })]);
  const fits = validator(document, resultSchema(document.paths['/api/A/f']));
  expect([fits(JSON.parse(encodeJson(returns, 'output', returns.parse(value)))), fits.errors]).toEqual([
    true,
    null,
  ]);
});

test('a union with a tag has a discriminator, which names a component for each case', () => {
  const { schemas } = openApi([todosApi]).components;
  const { propertyName, mapping } = schemas.EditResult.discriminator;
  expect([propertyName, mapping.Updated]).toEqual(['type', '#/components/schemas/EditResult.Updated']);
  expect(schemas['EditResult.Updated'].required).toEqual(['type', 'todo']);
});

describe('the document', () => {
  const Item = z.object({ size: z.int().default(1) }).meta({ id: 'Item' });
  const Tag = z.string().max(5).meta({ id: 'Tag' });
  const functions = {
    put: mutation({
      args: [Item],
      returns: Item,
      examples: [{ description: 'Small', args: [{ size: 2 }] }],
      errors: { Full: { status: 507, data: Tag } },
    }),
    find: query({ args: [Tag], meta: { public: true }, deprecated: 'Use put.' }),
    send: mutation({ args: [z.file()], returns: z.file().mime('image/png') }),
    watch: stream({ yields: Tag }),
  };
  const options = {
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    security: ({ meta }) => (meta.public ? [] : ['bearer']),
  };
  const { paths, components } = openApi([defineApi('Shop', functions)], options);
  const post = (name) => paths[`/api/Shop/${name}`].post;

  test('names the two sides of a type apart only where they differ, whatever else the contract holds', () => {
    expect(components.schemas).toMatchObject({
      Item: { required: ['size'] },
      ItemInput: { properties: { size: { default: 1 } } },
      Tag: { maxLength: 5 },
    });
    expect(
      openApi([defineApi('Shop', { put: mutation({ args: [Item] }) })]).components.schemas.ItemInput,
    ).toEqual(components.schemas.ItemInput);
  });

  test('shows a sole object bare, with examples, errors and security', () => {
    expect(post('put')).toMatchObject({
      operationId: 'Shop_put',
      security: [{ bearer: [] }],
      requestBody: {
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/ItemInput' },
            examples: { example1: { value: { size: 2 } } },
          },
        },
      },
      responses: {
        507: {
          content: { 'application/problem+json': { schema: { properties: { code: { const: 'Full' } } } } },
        },
      },
    });
    expect(post('find')).toMatchObject({ security: [], deprecated: true, responses: { 204: {} } });
  });

  test('knows files and streams', () => {
    expect(post('send')).toMatchObject({
      requestBody: { content: { 'multipart/form-data': {} } },
      responses: { 200: { content: { 'image/png': {} } } },
    });
    expect(
      paths['/api/Shop/watch'].get.responses[200].content['text/event-stream']['x-farcall-yields'],
    ).toEqual({ $ref: '#/components/schemas/Tag' });
  });
});

test('a client generated with openapi-typescript compiles, and calls the todo server', async () => {
  const server = await startTodoServer({ DATABASE_URL: join(scratchFolder(), 'todos.db') });
  cleanUp(server.stop);
  const cwd = join(ROOT, 'tests/openapi-client');
  const spec = join(scratchFolder(), 'openapi.json');
  writeFileSync(spec, (await get(`${server.baseUrl}/docs/openapi.json`)).text);
  const node = (...args) => run(process.execPath, args, { cwd });
  expect(
    await node(
      'node_modules/openapi-typescript/bin/cli.js',
      spec,
      '--default-non-nullable=false',
      '-o',
      'paths.generated.ts',
    ),
  ).toMatchObject({ status: 0 });
  expect(readFileSync(join(cwd, 'paths.generated.ts'), 'utf8')).toContain('Todos_addTodo');
  expect(await node('node_modules/typescript/bin/tsc')).toMatchObject({ status: 0, stdout: '' });
  expect((await node(...WITH_TSX, 'call.ts', server.baseUrl)).stdout).toBe(
    'Generated normal 0 TodoNotFound\n',
  );
}, 90_000);
