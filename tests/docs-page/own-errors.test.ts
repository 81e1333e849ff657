import { implement } from '@farcall/server';
import { defineApi, query } from '@farcall/shared';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { get, serve } from '../support/serve.js';

test('partners see the status of a declared error, and not the code and data that never reach them', async () => {
  const data = z.object({ secretField: z.string() }).meta({ id: 'InnerData' });
  const errors = { NoSuchProject: { status: 404, data } };
  const f = query({ errors, rest: { method: 'GET', path: '/f' } });
  const api = defineApi(
    'A',
    { f },
    { rest: { errors: { schema: z.string(), write: ({ title }) => title } } },
  );
  const { baseUrl } = await serve({
    services: [implement(api).handlers({ f() {} })],
    docs: true,
    routes: 'rest',
  });
  for (const path of ['/docs', '/docs/openapi.json']) {
    const { text } = await get(baseUrl + path);
    expect(text).toContain('No such project.');
    expect(text).not.toMatch(/NoSuchProject|secretField|InnerData/);
  }
});
