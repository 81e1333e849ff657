// The tests of pages that people use, on the built packages. `npm test` and `npm run test:compat` run one project each.
import { defineConfig } from '@playwright/test';
import { CHROMIUM } from './tests/support/chromium.ts';
import { COMPAT_SPECS } from './tests/support/suites.ts';

export default defineConfig({
  testDir: 'tests',
  projects: [
    { name: 'quick', testMatch: '*.spec.ts', testIgnore: COMPAT_SPECS },
    { name: 'compat', testMatch: COMPAT_SPECS },
  ],
  globalSetup: './tests/support/needs/pages.ts',
  // The built packages are loaded by Node itself, as a user's are.
  build: { external: ['**/dist/**'] },
  fullyParallel: true,
  workers: 2,
  forbidOnly: process.env.CI === 'true',
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: CHROMIUM,
    // A trace shows each step's page from its snapshot, and so needs no film as well.
    trace: { mode: 'retain-on-failure', screenshots: false },
  },
});
