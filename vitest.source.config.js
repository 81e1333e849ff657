// `npm run test:watch`: the tests that need no build, run on the source.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultExclude, defineConfig } from 'vitest/config';
import { ALL_TESTS, COMPAT_TESTS, SETTINGS } from './tests/support/suites.ts';

const LIBRARIES = ['packages/shared', 'packages/server', 'packages/client', 'apps/todo-contract'];

/** These hand the packages to another process, a thread, a bundler or a compiler, which reads what was built. */
const NEED_A_BUILD = [
  'tests/{browser,compiled,demo,examples,manual,openapi,packaging,runtimes,stored,types}/**',
  'tests/limits/{caller-leaves,upload-files}.test.ts',
  'tests/query/frozen-page.test.ts',
  'tests/command/command.test.ts',
  'tests/transports/worker.test.ts',
];

/** Points each name that a package exports, or imports by `#`, at the source of the file that Node would load. */
function aliasesOf(library) {
  const folder = join(import.meta.dirname, library);
  const { name, exports, imports = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const exported = Object.entries(exports).map(([path, files]) => [name + path.slice(1), files]);
  return [...exported, ...Object.entries(imports)]
    .filter(([, files]) => files.default)
    .map(([specifier, files]) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: join(folder, (files.node ?? files.default).replace(/dist\/(.+)\.js$/, 'src/$1.ts')),
    }));
}

/** The server's source imports its docs page as a generated module. */
const docsPage = {
  name: 'docs-page',
  config() {
    execFileSync(process.execPath, ['bundle-docs-page.js'], {
      cwd: join(import.meta.dirname, 'packages/server'),
    });
  },
};

export default defineConfig({
  plugins: [docsPage],
  resolve: { alias: LIBRARIES.flatMap(aliasesOf) },
  test: {
    ...SETTINGS,
    include: ALL_TESTS,
    exclude: [...defaultExclude, ...COMPAT_TESTS, ...NEED_A_BUILD],
  },
});
