import { join } from 'node:path';
import { start } from '../support/processes.js';
import { ROOT } from '../support/programs.js';
import { cleanUp } from '../support/serve.js';

/** Starts server.js in a process of its own, with a heap of 512 MB. */
export async function smallServer(env = {}) {
  const args = ['--max-old-space-size=512', join(ROOT, 'tests/limits/server.js')];
  const server = await start(process.execPath, args, /http:\S+/, { env: { ...process.env, ...env } });
  cleanUp(server.stop);
  return { ...server, url: (name) => `${server.match}/api/Small/${name}` };
}
