import assert from 'node:assert/strict';
import { type Client, createClient, httpTransport } from '@farcall/client';
import { msgpack } from '@farcall/client/msgpack';
import { makeTodos } from '../contenders/workloads.ts';
import { number, type Report, table, withSpread } from '../harness/report.ts';
import { callsPerSecond, interleaved } from '../harness/rounds.ts';
import { labApi } from '../lab/contract.ts';
import { withLab } from '../lab/with-lab.ts';

const todos = makeTodos(100);
const numbers = Array.from({ length: 10_000 }, (_, index) => Math.sin(index + 1));
const bytes = Uint8Array.from({ length: 2 ** 20 }, (_, index) => index * 31);

type Lab = Client<typeof labApi>;

const CASES: [string, unknown, (lab: Lab) => Promise<{ value: unknown; headers: Headers }>][] = [
  ['100 todos', todos, (lab) => lab.echoTodos.detailed(todos)],
  ['10,000 floats', numbers, (lab) => lab.echoNumbers.detailed(numbers)],
  ['1 MiB of `bytes()`', bytes, (lab) => lab.echoBytes.detailed(bytes)],
];

export const measure = (): Promise<Report> =>
  withLab({}, async (json, { baseUrl }) => {
    const clients = [
      json,
      createClient(labApi, { transport: httpTransport({ baseUrl, format: msgpack() }) }),
    ];
    const rows: string[][] = [];
    for (const [title, sent, call] of CASES) {
      const rate = (lab: Lab): Promise<number> => callsPerSecond(() => call(lab), 4, 1);
      const sizes: string[] = [];
      for (const lab of clients) {
        const { value, headers } = await call(lab);
        assert.deepEqual(value, sent);
        sizes.push(number(Number(headers.get('content-length'))));
        await rate(lab);
      }
      rows.push([title, ...sizes, ...(await interleaved(clients, rate)).map((rates) => withSpread(rates))]);
    }
    const head = ['There and back', 'JSON bytes', 'MessagePack bytes', 'JSON calls/s', 'MessagePack calls/s'];
    return { markdown: table(head, rows) };
  });
