import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';

const PROGRAM = `
  import { implement } from '@farcall/server';
  import { localTransport } from '@farcall/server/local';
  import { defineApi, query } from '@farcall/shared';
  import * as z from 'zod/mini';
  let step = 'the definition';
  try {
    const api = defineApi('A', { f: query({ args: [z.symbol()] }) });
    step = 'the server';
    localTransport({ services: [implement(api).handlers({ f() {} })] });
  } catch (error) {
    report(step, error.message);
  }`;

test.each([
  ['a development bundle for a browser', 'browser', ['development'], 'the definition'],
  ['a production bundle for a browser', 'browser', ['production'], 'the server'],
  ['a production bundle for Node', 'node', ['production'], 'the definition'],
])('in %s, a faulty contract is refused', async (_name, platform, conditions, step) => {
  const stdin = { contents: PROGRAM, resolveDir: join(ROOT, 'tests') };
  const { outputFiles } = await build({
    stdin,
    platform,
    conditions,
    bundle: true,
    format: 'iife',
    write: false,
  });
  const reports = [];
  new Function('report', outputFiles[0].text)((...report) => reports.push(report));
  expect(reports).toEqual([[step, 'A.f: args.0 is a symbol, which cannot travel.']]);
});
