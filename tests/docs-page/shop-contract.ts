import { bytes, defineApi, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';

export const HOSTILE = '</script><img src=x onerror="alert(1)">';

const Item = z
  .object({ name: z.string().min(1).describe('What to buy'), count: z.int().default(1) })
  .meta({ id: 'Item' });

export const shopApi = defineApi('Shop', {
  order: mutation({
    summary: HOSTILE,
    deprecated: 'Use rich.',
    args: [Item],
    returns: z.string(),
    errors: { SoldOut: { status: 409, description: HOSTILE } },
    examples: [{ description: 'Two teas', args: [{ name: 'Tea', count: 2 }] }],
  }),
  rich: query({
    args: [
      z.date(),
      z.map(z.bigint(), z.set(z.date())),
      bytes(),
      z.union([z.date(), z.string()]),
      z.object({ [HOSTILE]: z.bigint().nullable() }),
    ],
    returns: z.string(),
  }),
  upload: mutation({ args: [z.date(), z.file()], returns: z.string() }),
  download: query({ returns: z.file() }),
  ticks: stream({ yields: z.int() }),
});
