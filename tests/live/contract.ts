import { defineApi, invalidations, mutation, query } from '@farcall/shared';
import * as z from 'zod';

const count = (more) => query({ args: [z.int().optional()], returns: z.int(), ...more });

export const boardApi = defineApi('Board', {
  count: count(),
  cached: count({ cache: { maxAgeSeconds: 600 } }),
  shared: count({ cache: { maxAgeSeconds: 600, public: true } }),
  untouched: query({ returns: z.int() }),
  add: mutation({ retrySafe: true, invalidates: ['count', 'cached', 'shared', 'Billing.usage'] }),
  fail: mutation({ invalidates: ['count'] }),
  changes: invalidations(),
});

export const billingApi = defineApi('Billing', { usage: query({ returns: z.int() }) });
