// The parsers that we wrote ourselves, on damaged input.
import assert from 'node:assert';
import { once } from 'node:events';
import { implement } from '@farcall/server';
import { msgpack } from '@farcall/server/msgpack';
import { bytes, defineApi, mutation } from '@farcall/shared';
import { encode } from '@msgpack/msgpack';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import * as z from 'zod';
import { seeded } from '../support/random-schemas.js';
import { raw, serve } from '../support/serve.js';
import { overWebSocket } from '../support/transports.js';

const api = defineApi('Fuzz', {
  upload: mutation({ args: [z.file(), z.int()] }),
  data: mutation({ args: [z.unknown(), bytes().optional()] }),
  date: mutation({ args: [z.date()], returns: z.date() }),
});
const services = [implement(api).handlers({ upload() {}, data() {}, date: (date) => date })];

/** `clean` with a few runs of its bytes replaced, by `pieces` or by any bytes. */
function damaged(clean, pieces) {
  const piece = fc.oneof(fc.constantFrom('', ...pieces), fc.uint8Array({ maxLength: 2 }));
  return fc
    .array(fc.tuple(fc.nat(clean.length), fc.nat(4), piece), { maxLength: 3 })
    .map((damages) =>
      damages.reduce(
        (body, [at, cut, put]) =>
          Buffer.concat([body.subarray(0, at), Buffer.from(put), body.subarray(at + cut)]),
        Buffer.from(clean),
      ),
    );
}

const FORM = [
  '--b\r\nContent-Disposition: form-data; name="args"\r\n\r\n[{"$file":"f"},1]',
  '--b\r\nContent-Disposition: form-data; name="f"; filename*=utf-8\'\'%C3%A9\r\nContent-Type: a/b\r\n\r\ntext',
  '--b--\r\n',
].join('\r\n');

test.each([
  [
    'multipart framing',
    'upload',
    { 'content-type': 'multipart/form-data; boundary=b', 'farcall-upload': '1' },
    damaged(FORM, ['\r\n', '\r\n--b', '\r\n--b\r\n', '--', '"', '\\', ';', '%', '\r\n ', '=', '\0']),
  ],
  [
    'MessagePack',
    'data',
    { 'content-type': 'application/msgpack' },
    damaged(encode([{ a: [1, -1.5, 'é', null, { b: 2 ** 40 }], $superjson: 1 }, Uint8Array.of(1)]), [
      ...[0xc1, 0xc6, 0xc7, 0xd6, 0xdb, 0xdd, 0xdf, 0x81, 0x9f].map((type) => [type]),
      [0xff, 0xff, 0xff, 0xff],
    ]),
  ],
  [
    'a date',
    'date',
    { 'content-type': 'application/json' },
    damaged('2024-02-29T23:59:59.999+05:30', [
      '99',
      '0',
      '-',
      '+',
      'Z',
      ' ',
      ':',
      '+275760',
      '.',
      '24',
      '60',
    ]).map((text) => JSON.stringify([`${text}`])),
  ],
])('damaged %s is taken or refused, and never a fault', async (_what, name, headers, bodies) => {
  const { baseUrl, logs } = await serve({ services, formats: [msgpack()] });
  const classes = new Set();
  await fc.assert(
    fc.asyncProperty(bodies, async (body) => {
      const { status, text } = await raw(`${baseUrl}/api/Fuzz/${name}`, body, headers);
      assert.ok(status < 500, `${text} ${logs.at(-1)?.err?.stack}`);
      classes.add(Math.floor(status / 100));
    }),
    seeded(1500),
  );
  expect(classes).toEqual(new Set([2, 4]));
});

test('a damaged socket message is answered, ignored or closes the socket, and is never a fault', async () => {
  const { baseUrl, logs } = await overWebSocket({ services });
  const call = { id: 'a', type: 'call', v: 1, api: 'Fuzz', name: 'data', headers: {}, args: [1] };
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('cancel', 'credit', '__proto__', { 'farcall-timeout': '\n' }),
  );
  const fields = fc.dictionary(fc.constantFrom(...Object.keys(call), 'count'), odd, { maxKeys: 2 });
  const messages = fc.oneof(
    fields.map((changed) => JSON.stringify({ ...call, ...changed })),
    damaged(JSON.stringify(call), ['null', '"', '{', '[]']),
  );
  const endings = new Set();
  await fc.assert(
    fc.asyncProperty(messages, async (message) => {
      const socket = new WebSocket(`${baseUrl.replace('http', 'ws')}/api/_socket`);
      await once(socket, 'open');
      socket.send(message);
      socket.send(JSON.stringify({ ...call, id: 'the last' }));
      const statuses = [];
      const ending = await new Promise((resolve) => {
        socket.on('close', resolve).on('message', (data) => {
          const { id, problem } = JSON.parse(data);
          statuses.push(problem?.status ?? 200);
          if (id === 'the last') resolve('answered');
        });
      });
      socket.terminate();
      endings.add(ending);
      assert.ok(statuses.every((status) => status < 500));
    }),
    seeded(600),
  );
  expect([endings, logs.filter(({ level }) => level > 30)]).toEqual([new Set(['answered', 1008]), []]);
});
