import { defineApi, mutation, query } from '@farcall/shared';
import * as z from 'zod';

export const counterApi = defineApi('Counter', {
  count: query({ returns: z.int() }),
  increment: mutation({ args: [z.int().default(1)], returns: z.int() }),
});
