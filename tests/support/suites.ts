// Which tests belong to which suite, and what the Vitest configs share.

export const ALL_TESTS = ['{packages,apps}/*/src/**/*.test.ts', 'tests/**/*.test.ts'];

/** The slow matrix: packing and installing, other versions, runtimes and generators, the budgets, the released commits and what is deprecated, many tabs, and long runs under strain. */
export const COMPAT_TESTS = [
  'tests/demo/fault-run.test.ts',
  'tests/limits/{many-scopes,small-heap}.test.ts',
  'tests/live/{tabs,tab-lifecycle,vanished-chunks}.test.ts',
  'tests/packaging/{budgets,existing-projects,git-url,tarballs}.test.ts',
  'tests/released/**/*.test.ts',
  'tests/openapi/generated-clients.test.ts',
  'tests/runtimes/{bun-sql,conformance,workerd}.test.ts',
  'tests/transactions/deprecated-store.test.ts',
];

/** Its tests of pages: each kind of change against each fault of the line, and each row of the table of values. */
export const COMPAT_SPECS = ['demo/faulty-line.spec.ts', 'docs-page/values.spec.ts'];

export const SETTINGS = {
  // The built packages are loaded by Node itself, as a user's are.
  server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
  maxWorkers: 2,
  testTimeout: 30_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 10_000, interval: 20 } },
};
