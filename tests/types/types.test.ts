import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/processes.js';
import { COMPILERS, ROOT } from '../support/programs.js';
import { scratchFolder } from '../support/serve.js';

test.each(Object.entries(COMPILERS))(
  'the type tests hold under %s',
  async (_name, tsc) => {
    const { status, stdout } = await run(tsc, ['-p', join(ROOT, 'tests/types')]);
    expect([stdout, status]).toEqual(['', 0]);
  },
  120_000,
);

test.each(Object.entries(COMPILERS))(
  'under %s, a mistake gets a short message on its own line',
  async (_name, tsc) => {
    const cwd = join(ROOT, 'tests/types/mistakes');
    const expected = readFileSync(join(cwd, 'mistakes.ts'), 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const words = /\S \/\/ (.*)/.exec(text)?.[1];
        return words ? [{ line: index + 1, message: expect.stringContaining(words) }] : [];
      });
    const { stdout } = await run(tsc, [], { cwd });
    const errors = stdout.split(/^(?=\S)/m).map((text) => ({
      line: Number(/\((\d+),/.exec(text)?.[1]),
      message: text.replace(/^.*?TS\d+: /, ''),
    }));
    expect(errors).toEqual(expected);
    expect(errors.filter(({ message }) => message.length > 200)).toEqual([]);
  },
  120_000,
);

test.each(Object.entries(COMPILERS))(
  'under %s, what a library exports of ours can be declared, and a wrong async result is explained briefly',
  async (_name, tsc) => {
    const { stdout } = await run(tsc, ['--outDir', scratchFolder()], {
      cwd: join(ROOT, 'tests/types/library'),
    });
    expect(stdout.match(/TS\d+/g)).toEqual(['TS2322']);
    expect(stdout).toMatch(/'done' are incompatible/);
    expect(stdout.length).toBeLessThan(700);
  },
  120_000,
);
