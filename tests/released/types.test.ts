import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../support/processes.js';
import { COMPILERS, ROOT } from '../support/programs.js';
import { link, releasedFiles } from './checkout.js';
import { hasHistory } from './history.js';

describe.skipIf(!hasHistory()).each(['tests/types', 'examples'])('the released %s', (project) => {
  test.each(Object.entries(COMPILERS))(
    "compile against today's packages under %s",
    async (_name, tsc) => {
      const folder = await releasedFiles('tests/package.json', project);
      for (const place of ['', 'tests', 'examples'])
        link(join(ROOT, place, 'node_modules'), join(folder, place, 'node_modules'));
      const { status, stdout } = await run(tsc, ['-p', join(folder, project)]);
      expect([stdout, status]).toEqual(['', 0]);
    },
    120_000,
  );
});
