// What a form that is built from an example could not try.
import { bytes, defineApi, mutation, query, stream, symmetric } from '@farcall/shared';
import { Decimal } from 'decimal.js';
import * as z from 'zod';

const When = z.union([z.object({ everyMinutes: z.int() }), z.object({ at: z.date() })]);
const Rich = z.object({ all: z.set(z.date()), by: z.map(z.bigint(), bytes()) });
// Not what `new Decimal` would make of the number that travels.
const Cents = symmetric(
  z.codec(z.int(), z.instanceof(Decimal), {
    decode: (cents) => new Decimal(cents).div(100),
    encode: (amount) => amount.times(100).toNumber(),
  }),
);
const input = (fields) => [z.object(fields)];

export const deskApi = defineApi('Desk', {
  profile: mutation({ args: input({ name: z.string(), avatar: z.file().optional() }) }),
  album: mutation({
    args: input({
      photos: z.array(z.file()).min(1),
      pages: z.array(z.object({ scan: z.file() })).optional(),
    }),
    rest: { method: 'POST', path: '/albums' },
  }),
  upload: mutation({ args: [z.file().meta({ title: 'file' })] }),
  pay: mutation({ args: input({ amount: z.number(), extra: z.unknown().optional() }), returns: z.string() }),
  remind: mutation({
    args: input({ when: When, rich: z.union([z.object({ n: z.int() }), Rich]).optional() }),
  }),
  claim: mutation({
    args: input({ price: Cents, day: z.date(), receipt: z.file(), note: z.string().default('') }),
  }),
  since: query({ args: input({ day: z.date() }), returns: z.string() }),
  find: query({
    args: input({
      owner: z.string().nullish(),
      parent: z.int().nullish(),
      tags: z.array(z.string()).optional(),
      ids: z.array(z.int()).optional(),
    }),
    rest: { method: 'GET', path: '/notes' },
  }),
  edit: mutation({
    args: input({
      id: z.int(),
      note: z.string().nullish(),
      labels: z.record(z.string(), z.int()).optional(),
    }),
    rest: { method: 'PATCH', path: '/notes/:id' },
    examples: [{ args: [{ id: 1, note: 'Old' }] }],
  }),
  slow: mutation({}),
  breaks: stream({ yields: z.int() }),
  waits: stream({ yields: z.int() }),
  mine: query({}),
  ours: query({}),
  staff: query({}),
  open: query({}),
});
