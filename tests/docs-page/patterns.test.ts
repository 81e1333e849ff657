import { implement } from '@farcall/server';
import { defineApi, query } from '@farcall/shared';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { get, serve } from '../support/serve.js';

test("a pattern is shown by its schema's own message, where it has one", async () => {
  const api = defineApi('A', {
    f: query({ args: [z.string().regex(/^\S+$/, 'Use <one> word').regex(/a/)] }),
  });
  const { baseUrl } = await serve({ services: [implement(api).handlers({ f() {} })], docs: true });
  const rules = [...(await get(`${baseUrl}/docs`)).text.matchAll(/class="rule">([^<]*)/g)].map(
    ([, text]) => text,
  );
  expect(rules).toEqual([expect.stringMatching(/^Use &\S+;one&\S+; word$/), 'matches /a/']);
});
