import assert from 'node:assert';
import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { localTransport } from '@farcall/server/local';
import { defineApi, query } from '@farcall/shared';
import { encodeJson } from '@farcall/shared/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateSerializer } from '../../packages/server/src/values/serializer.js';
import { cases, comparable, seeded } from '../support/random-schemas.js';
import { raw, serve } from '../support/serve.js';
import { VALUES, valuesService } from '../support/value-table.js';

test('a value of any schema comes back equal, and is not changed on its way', async () => {
  await fc.assert(
    fc.asyncProperty(cases, async ({ schema, values }) => {
      const api = defineApi('Echo', { echo: query({ args: [schema], returns: schema }) });
      const services = [implement(api).handlers({ echo: (value) => value })];
      const client = createClient(api, { transport: localTransport({ services }) });
      for (const value of values) {
        const before = structuredClone(value);
        // A union of objects takes the first that fits, and drops the other keys, each time it is parsed.
        assert.deepStrictEqual(
          comparable(await client.echo(value)),
          comparable(schema.parse(schema.parse(value))),
        );
        assert.deepStrictEqual(value, before);
      }
    }),
    seeded(1000),
  );
});

test('the generated serializer writes what the codec writes', () => {
  let compared = 0;
  fc.assert(
    fc.property(cases, ({ schema, values }) => {
      const serialize = generateSerializer(schema);
      for (const value of values.map((each) => schema.parse(each))) {
        let text: string;
        try {
          text = serialize(value);
        } catch {
          // It may give up, and the codec then takes over. The count below shows that this is rare.
          continue;
        }
        compared++;
        assert.deepStrictEqual(JSON.parse(text), JSON.parse(encodeJson(schema, 'output', value)));
      }
    }),
    seeded(1000),
  );
  expect(compared).toBeGreaterThan(2900);
});

const PIECES = [
  ...[
    'null',
    '[]',
    '{}',
    '1e999',
    '-',
    '"',
    '\\u',
    ',',
    ']',
    '}',
    '[[[[[[',
    '"__proto__":{"polluted":1},',
    '\u0000',
    '"x"',
    'true',
  ],
  '"constructor":{"prototype":{"polluted":1}},',
  '{"$file":"0"}',
  '{"$superjson":null}',
  '{"$superjson":{"json":{},"meta":{"values":{"constructor.prototype.polluted":["Date"]}}}}',
  '{"$superjson":{"json":{"a":null},"meta":{"referentialEqualities":[["a"]],"v":1}}}',
  '{"$superjson":{"json":{"a":{}},"meta":{"referentialEqualities":{"a":["__proto__.polluted"]}}}}',
  '{"$superjson":{"json":[1],"meta":{"values":["map"]},"nested":true}}',
  '{"$superjson":{"json":"/(/","meta":{"values":["regexp"]}}}',
  '{"$superjson":{"json":4e9,"meta":{"values":[["typed-array","Uint8Array"]]}}}',
  '{"$superjson":{"json":"x","meta":{"values":[["custom","Decimal"]]}}}',
  '{"$superjson":{"json":{"x":{}},"meta":{"values":[["class","Point"]]}}}',
  '{"$superjson":{"json":{"name":"E","message":"m","cause":{}},"meta":{"values":["Error"]}}}',
];

test('damaged JSON never gives a 5xx, and changes no prototype', async () => {
  const { baseUrl, logs } = await serve({ services: [valuesService] });
  const bodies = Object.entries(VALUES)
    .filter(([name]) => name !== 'bigTree' && name !== 'bytes')
    .flatMap(([name, { schema, pairs }]) =>
      pairs.map(([value]) => [name, `[${encodeJson(schema, 'input', value)}]`]),
    );
  const damage = fc.record({
    at: fc.nat(),
    cut: fc.nat(6),
    piece: fc.constantFrom('', ...PIECES),
    whole: fc.boolean(),
  });
  const statuses = new Set();

  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...bodies),
      fc.array(damage, { minLength: 1, maxLength: 2 }),
      async ([name, clean], damages) => {
        const body = damages.reduce((text, { at, cut, piece, whole }) => {
          // Replacing a whole value keeps the JSON readable, so that the damage reaches the codec.
          const values = [...text.matchAll(/"(?:[^"\\]|\\.)*"(?!:)|-?\d+|null|\[\]|\{\}/g)];
          const target = whole && values[at % values.length];
          const start = target ? target.index : at % (text.length + 1);
          return text.slice(0, start) + piece + text.slice(start + (target ? target[0].length : cut));
        }, clean);
        const { status, text } = await raw(`${baseUrl}/api/Values/${name}`, body);
        statuses.add(status);
        assert.ok(status < 500, `${body} gave ${text} ${logs.at(-1)?.err?.message}`);
      },
    ),
    seeded(3000),
  );
  expect(statuses).toEqual(new Set([200, 400]));
  expect([{}.polluted, [].polluted, Object.keys(Object.prototype)]).toEqual([undefined, undefined, []]);
});
