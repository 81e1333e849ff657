import { bytes, defineApi, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';

const Rich = z.object({
  at: z.date(),
  counts: z.map(z.string(), z.bigint()),
  raw: bytes(),
  any: z.unknown(),
});

export const api = defineApi('Edge', {
  globals: query({ returns: z.array(z.string()) }),
  echo: query({
    args: [z.string().min(1)],
    returns: z.string(),
    rest: { method: 'GET', path: '/v1/echo/:input' },
  }),
  rich: mutation({ args: [Rich], returns: Rich }),
  refuse: mutation({ errors: { Closed: { status: 409, data: z.date() } } }),
  crash: mutation(),
  count: mutation({ returns: z.int(), retrySafe: true }),
  hang: query({ args: [z.string()] }),
  stateOf: query({ args: [z.string()], returns: z.string().optional() }),
  days: stream({ args: [z.int()], yields: z.date() }),
  quiet: stream({ args: [z.string(), z.int()], yields: z.string() }),
  rename: mutation({ args: [z.file(), z.string()], returns: z.file() }),
  size: mutation({ args: [z.file()], returns: z.int() }),
});
