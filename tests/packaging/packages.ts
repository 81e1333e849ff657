import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../support/processes.js';
import { ROOT } from '../support/programs.js';

export const PACKAGES = ['shared', 'server', 'client', 'cli'].map((name) => {
  const folder = join(ROOT, 'packages', name);
  return { name, folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) };
});

/** Every entry point, with its name as a user imports it. */
export const ENTRY_POINTS = PACKAGES.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, files]) => ({
      specifier: manifest.name + path.slice(1),
      code: join(folder, files.default),
      types: join(folder, files.types),
      manifest,
    })),
);

// A user's shell has none of the settings that `npm test` hands down about this checkout.
const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_PATH)/.test(name),
  ),
);

/** Runs a command that must succeed, and gives what it printed. */
export async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env: USER_ENV });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}
