import assert from 'node:assert';
import { createClient } from '@farcall/client';
import { beforeAll, describe, test } from 'vitest';
import { TRANSPORTS } from '../support/transports.js';
import { limits, VALUES, valuesApi, valuesService } from '../support/value-table.js';

describe.each(TRANSPORTS)('over $name', ({ open }) => {
  let client: unknown;
  beforeAll(async () => {
    client = createClient(valuesApi, { transport: await open({ services: [valuesService], limits }) });
  });

  test.each(Object.keys(VALUES))('%s comes back intact', async (name) => {
    for (const [sent, expected] of VALUES[name].pairs)
      assert.deepStrictEqual(await client[name](sent), expected);
  });
});
