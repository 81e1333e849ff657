import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf } from '../support/code-blocks.js';
import { freePort, run, start, WITH_TSX } from '../support/processes.js';
import { COMPILERS, ROOT } from '../support/programs.js';
import { cleanUp, scratchFolder } from '../support/serve.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
];

const filesOf = (page) => blocksOf(read(page)).filter(({ file }) => file);
/** What a page may import without showing it. */
const givenTo = (page) =>
  (page.startsWith('docs/') ? ['docs/contracts.md', 'docs/server.md'] : ['README.md']).flatMap(filesOf);

// Each page gets a folder. A server's port is changed to a free one.
const project = scratchFolder();
const port = `${await freePort()}`;
const folderOf = (page) => join(project, page.replace(/\W/g, '-'));
symlinkSync(join(ROOT, 'tests/node_modules'), join(project, 'node_modules'));
writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
// The code of that page is built by Next.js itself, in a test of its own.
for (const page of PAGES.filter((each) => each !== 'docs/nextjs.md')) {
  const own = filesOf(page);
  const rest = blocksOf(read(page)).flatMap(({ file, code }) => (file ? [] : code));
  const given = own.some(({ file }) => file === 'server.ts') ? [] : givenTo(page);
  mkdirSync(folderOf(page));
  for (const { file, code } of [...given, ...own, { file: 'page.tsx', code: rest.join('\n') }])
    writeFileSync(join(folderOf(page), file), code.replaceAll('3000', port));
}

test('the code of every page compiles', async () => {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    jsx: 'react-jsx',
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { status, stdout } = await run(COMPILERS['TypeScript 7'], [], { cwd: project });
  expect([stdout, status]).toEqual(['', 0]);
}, 120_000);

test.each(PAGES.filter((page) => filesOf(page).some(({ file }) => file === 'client.ts')))(
  '%s prints what its comments say',
  async (page) => {
    const options = { cwd: folderOf(page), env: { PATH: process.env.PATH } };
    cleanUp((await start(process.execPath, [...WITH_TSX, 'server.ts'], /http:/, options)).stop);
    const said = [...read(page).matchAll(/console\.log\(.*\); \/\/ (.*\n)/g)].map(([, line]) => line);
    const printed = await run(process.execPath, [...WITH_TSX, 'client.ts'], options);
    expect(printed).toEqual({ status: 0, stdout: said.join(''), stderr: '' });
  },
);

test("the testing page's tests pass", async () => {
  const options = { cwd: folderOf('docs/testing.md') };
  const { status, stdout } = await run(
    process.execPath,
    [...WITH_TSX, '--test-reporter=tap', 'todos.test.ts'],
    options,
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('# pass 2')]);
});

test("the README's example is examples/counter", () => {
  const files = filesOf('README.md');
  expect(files).toEqual(
    ['contract.ts', 'server.ts', 'client.ts'].map((file) => ({
      file,
      code: read(`examples/counter/${file}`),
    })),
  );
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
