import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { JSON_BODY, ON_EACH_HOST } from './one-route.js';

const Doc = z.object({ id: z.int() }).catchall(z.json());

describe.each(ON_EACH_HOST)('on %s', (_name, serve) => {
  test('z.json() is plain JSON both ways, whatever its keys', async () => {
    const { calls, send } = await serve({ args: [Doc], returns: Doc, handler: (doc) => doc });
    const doc = {
      id: 1,
      a: { $superjson: { json: 5 } },
      b: [{ $superjson: 'hi' }],
      c: { $file: 'x' },
      d: null,
    };
    expect([await (await send('/run', JSON.stringify(doc), JSON_BODY)).json(), calls]).toEqual([
      doc,
      [[doc]],
    ]);
  });

  test('a result that is no JSON fails, and is not wrapped', async () => {
    const { send } = await serve({
      returns: Doc,
      handler: () => ({ id: 1, at: new Date(0) }),
      options: { logger: { error() {}, warn() {} } },
    });
    expect((await send()).status).toBe(500);
  });
});
