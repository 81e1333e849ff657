import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/processes.js';
import { COMPILERS, ROOT } from '../support/programs.js';

test.each(Object.entries(COMPILERS))(
  'the type tests hold under %s',
  async (_name, tsc) => {
    const { status, stdout } = await run(tsc, ['-p', join(ROOT, 'tests/types')]);
    expect([stdout, status]).toEqual(['', 0]);
  },
  120_000,
);
