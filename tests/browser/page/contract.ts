import { defineApi, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod/mini';

export const pageApi = defineApi('Page', {
  echo: query({ args: [z.map(z.bigint(), z.unknown())], returns: z.map(z.bigint(), z.unknown()) }),
  size: mutation({ args: [z.file()], returns: z.int() }),
  total: query({ returns: z.int(), cache: { maxAgeSeconds: 60 } }),
  add: mutation({ invalidates: ['total'] }),
  tokens: stream({ yields: z.string() }),
  count: stream({ args: [z.string()], yields: z.string() }),
});
