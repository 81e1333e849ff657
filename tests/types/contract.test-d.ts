import { defineApi, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';

const list = query();
const clear = mutation();

defineApi('Fine', { list, add: mutation({ invalidates: ['list'] }) });
// @ts-expect-error: a misspelt name
defineApi('Misspelt', { list, add: mutation({ invalidates: ['lsit'] }) });
// @ts-expect-error: only a query can be invalidated
defineApi('NotAQuery', { clear, add: mutation({ invalidates: ['clear'] }) });

query({ args: [z.int(), z.string().optional()], examples: [{ args: [1] }, { args: [1, 'a'] }] });
// @ts-expect-error: an example of the wrong type
query({ args: [z.int()], examples: [{ args: ['one'] }] });
// @ts-expect-error: a mutation is never cached
mutation({ cache: { maxAgeSeconds: 1 } });
// @ts-expect-error: a query may always be retried
query({ retrySafe: true });
// @ts-expect-error: a stream needs `yields`
stream({});
// @ts-expect-error: `args` is a list
query({ args: z.int() });
// @ts-expect-error: an error needs a status
query({ errors: { Gone: {} } });
