// Text that is no number is handed to the schema only where that is sure to refuse it.
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { ON_EACH_HOST } from './one-route.js';

const Page = z.object({ n: z.number() });
const asGiven = ({ value }) => value;

const LENIENT = {
  'a union with a loose object': z.union([Page, z.looseObject({})]),
  'a union with a record': z.union([Page, z.record(z.string(), z.unknown())]),
  'a union with an object that drops it': z.union([Page, z.object({ m: z.string().optional() })]),
  'an object with a catch': Page.catch(asGiven),
  'an optional object with a catch': Page.optional().catch(asGiven).optional(),
  'a loose record': z.looseRecord(z.string().startsWith('x'), z.number()),
  'an intersection with a union': z.intersection(z.union([Page, z.looseObject({})]), z.looseObject({})),
};

describe.each(ON_EACH_HOST)('on %s', (_name, serve) => {
  async function get(schema, query) {
    const { calls, send } = await serve({ args: [schema], rest: { method: 'GET' } });
    const answer = await send(`/run?${query}`);
    return { status: answer.status, calls, text: await answer.text() };
  }

  /** Where the schema takes any text, the handler gets that very text. */
  function expectNoStandIn({ status, calls }) {
    if (status === 400) expect(calls).toEqual([]);
    else expect(JSON.stringify(calls)).toContain('"n":"abc"');
  }

  test.each(Object.entries(LENIENT))('no stand-in for it gets through %s', async (_what, schema) => {
    expectNoStandIn(await get(schema, 'n=abc'));
    expectNoStandIn(await get(z.object({ filter: schema }), 'filter[n]=abc'));
    expectNoStandIn(await get(z.object({ all: z.array(schema) }), 'all[0][n]=abc'));
  });

  test('nor through a union of lists', async () => {
    const n = z.union([z.array(z.number()), z.array(z.unknown())]);
    expect(await get(z.object({ n }), 'n[0]=abc')).toMatchObject({ status: 400, calls: [] });
  });

  test("the schema's own message can quote it, at any depth", async () => {
    const n = z.number({ error: ({ input }) => `${input} is no page` });
    const schema = z.object({ all: z.array(z.object({ n }).nullable()).optional() });
    expect((await get(schema, 'all[0][n]=abc')).text).toContain('abc is no page');
  });
});
