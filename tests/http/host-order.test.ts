import { PassThrough, pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, query } from '@farcall/shared';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { get, host, raw } from '../support/serve.js';

const api = defineApi('Order', { read: query({ returns: z.unknown() }) });

async function mounted(addHooks, read, context = (request, reply) => ({ request, reply })) {
  const { baseUrl, logs } = await host((app) => {
    addHooks(app);
    return app.register(farcall({ services: [implement(api).context().handlers({ read })], context }));
  });
  return { url: `${baseUrl}/api/Order/read`, logs };
}

describe.each([
  ['is async', async () => {}],
  ['waits', () => sleep(5)],
])('where an onSend hook %s', (_, onSend) => {
  const addHook = (app) => app.addHook('onSend', onSend);

  test.each([
    ['sync', (_request, reply) => void reply.code(401).send('No')],
    ['async', async (_request, reply) => void reply.code(401).send('No')],
  ])('a refusal by a %s `context` stands, and no handler runs', async (_, context) => {
    const read = vi.fn();
    const { url } = await mounted(addHook, read, context);
    for (const answer of [await get(url), await raw(url, '[]')])
      expect(answer).toMatchObject({ status: 401, text: 'No' });
    expect(read).not.toHaveBeenCalled();
  });

  test("a handler's own redirect stands", async () => {
    const { url, logs } = await mounted(addHook, ({ context }) => void context.reply.redirect('/login'));
    for (const answer of [await get(url), await raw(url, '[]')])
      expect(answer).toMatchObject({ status: 302, headers: { location: '/login' } });
    expect(logs.filter(({ level }) => level > 30)).toEqual([]);
  });
});

test('a handler sees what a preParsing hook noted at the end of the body', async () => {
  const note = (request, _reply, payload, done) => {
    const noteEnd = () => Object.assign(request, { signed: true });
    done(null, pipeline(payload, new PassThrough(), noteEnd));
  };
  const { url } = await mounted(
    (app) => app.addHook('preParsing', note),
    ({ context }) => context.request.signed,
  );
  expect((await raw(url, '[]')).json).toBe(true);
});
