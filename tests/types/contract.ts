import { bytes, defineApi, mutation, query, result, stream, symmetric } from '@farcall/shared';
import * as z from 'zod';
import * as mini from 'zod/mini';

// Most of these have an input that differs from their output, so that swapped inference fails.
const Length = z.string().transform((text) => text.length);
const Stamp = z.date().transform((date) => date.toISOString());
const Filter = z.object({ limit: z.int().default(10), after: z.string().optional() });
const Link = symmetric(
  z.codec(z.string(), z.instanceof(URL), { decode: (text) => new URL(text), encode: (url) => url.href }),
);

export const api = defineApi('Notes', {
  list: query({ args: [Filter.prefault({})], returns: z.array(z.object({ id: z.string(), at: z.date() })) }),
  find: query({
    args: [z.string()],
    returns: z.string().optional(),
    errors: { Gone: { status: 410, data: z.object({ at: Stamp }) }, Locked: { status: 423 } },
  }),
  stamp: mutation({ args: [Length, z.boolean().default(false)], returns: Stamp, invalidates: ['list'] }),
  clear: mutation(),
  remove: mutation({ args: [mini.string()], errors: { Locked: { status: 423 } } }),
  fetchPage: query({ args: [Link], returns: result(bytes(), z.literal('Offline')) }),
  watch: stream({ args: [Length], yields: Stamp }),
});
