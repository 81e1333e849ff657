import { existsSync, mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { succeed } from '../packaging/packages.js';
import { COMPILERS, ROOT } from '../support/programs.js';
import { scratchFolder } from '../support/serve.js';
import { RELEASED_COMMIT } from './history.js';

const PACKAGES = ['shared', 'client', 'server'];

/** A scratch folder that holds these paths as they were released. */
export async function releasedFiles(...paths) {
  const folder = scratchFolder();
  const archive = join(folder, 'released.tar');
  await succeed(ROOT, 'git', 'archive', '--output', archive, RELEASED_COMMIT, 'tsconfig.base.json', ...paths);
  await succeed(folder, 'tar', '-xf', archive);
  return folder;
}

export function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/** Builds the released packages, and gives the `node_modules` that holds them. Their libraries are today's. */
export async function buildReleased() {
  const folder = await releasedFiles(...PACKAGES.map((name) => `packages/${name}`));
  const modules = join(folder, 'node_modules');
  for (const name of PACKAGES) {
    const source = join(folder, 'packages', name);
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    for (const library of Object.keys({ ...dependencies, ...devDependencies })) {
      if (existsSync(join(modules, library))) continue;
      const places = [`packages/${name}`, ...PACKAGES.map((other) => `packages/${other}`), 'tests'];
      const installed = places.map((place) => join(ROOT, place, 'node_modules', library)).find(existsSync);
      link(installed, join(modules, library));
    }
    if (name === 'server') await succeed(source, process.execPath, 'bundle-docs-page.js');
    await succeed(source, COMPILERS['TypeScript 7']);
    mkdirSync(join(modules, '@farcall'), { recursive: true });
    renameSync(source, join(modules, '@farcall', name));
  }
  link(join(ROOT, 'tests/node_modules/ws'), join(modules, 'ws'));
  return modules;
}
