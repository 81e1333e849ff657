import { defineApi, query, symmetric } from '@farcall/shared';
import { Decimal } from 'decimal.js';
import superjson from 'superjson';
import * as z from 'zod';

// The plain way: both ends hold a Decimal, and the wire carries "19.99".
const Money = symmetric(
  z.codec(z.string().regex(/^-?\d{1,20}(\.\d{1,20})?$/), z.instanceof(Decimal), {
    decode: (text) => new Decimal(text),
    encode: (amount) => amount.toFixed(),
  }),
);

// For a Decimal where the schema cannot tell, as under `z.unknown()`. Both ends run this, since both import it.
superjson.registerCustom<Decimal, string>(
  {
    isApplicable: Decimal.isDecimal,
    serialize: (amount) => amount.toString(),
    deserialize: (text) => new Decimal(text),
  },
  'Decimal',
);

export const pricesApi = defineApi('Prices', {
  total: query({ args: [z.array(Money)], returns: Money }),
  settings: query({ returns: z.record(z.string(), z.unknown()) }),
});
