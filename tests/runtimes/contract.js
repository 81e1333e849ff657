import { defineApi, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';

export const api = defineApi('Edge', {
  globals: query({ returns: z.array(z.string()) }),
  echo: query({ args: [z.string().min(1)], returns: z.string() }),
  refuse: mutation({ errors: { Closed: { status: 409, data: z.date() } } }),
  crash: mutation(),
  count: mutation({ returns: z.int(), retrySafe: true }),
  days: stream({ args: [z.int()], yields: z.date() }),
  rename: mutation({ args: [z.file(), z.string()], returns: z.file() }),
  size: mutation({ args: [z.file()], returns: z.int() }),
});
