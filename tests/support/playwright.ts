// What a spec may ask for. All that a test opens is closed when it ends, the newest first.
import { test as base } from '@playwright/test';
import { CHROMIUM } from './chromium.js';
import { openPage } from './pages.js';
import { resourcesWith } from './resources.js';
import { startTodoApp } from './start-todo-app.js';

export { expect } from '@playwright/test';

/** Closes each, also after one has failed, and then throws the first failure. */
async function closeAll(closers) {
  const failures = [];
  for (const close of closers) {
    try {
      await close();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

export const test = base.extend({
  needsChromium: [
    async ({ browserName }, use, testInfo) => {
      testInfo.skip(!CHROMIUM.executablePath, `${browserName} is not installed`);
      await use();
    },
    { auto: true },
  ],

  /** `cleanUp(close)` is for whatever else a spec starts, such as a database or a proxy. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async cleanUp({}, use) {
    const closers = [];
    await use((close) => void closers.unshift(close));
    await closeAll(closers);
  },

  /** `visit(url, options)` opens a page as a person of its own, with no cookie or storage shared. */
  visit: ({ browser, cleanUp }, use) => use((url, options) => openPage({ browser, cleanUp }, url, options)),
  todoApp: ({ cleanUp }, use) => use((settings) => startTodoApp(cleanUp, settings)),
  host: ({ cleanUp }, use) => use(resourcesWith(cleanUp).host),
  serve: ({ cleanUp }, use) => use(resourcesWith(cleanUp).serve),
  scratchFolder: ({ cleanUp }, use) => use(resourcesWith(cleanUp).scratchFolder),
});
