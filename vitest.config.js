import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const isSlow = ({ moduleId }) => /\/tests\/(app|browser|limits|packaging|released|runtimes)\//.test(moduleId);

/** The slow files start first, so that no worker is left alone with one at the end. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    globalSetup: 'tests/support/find-programs.ts',
    // The built packages are loaded by Node itself, as a user's are.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
    // One more than CI has cores, since many tests wait.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
