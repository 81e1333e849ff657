import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';

const DIST = join(ROOT, 'apps/todo-web/dist');
const read = (path) => readFileSync(join(DIST, path), 'utf8');
const hasZod = (script) => read(`assets/${script}`).includes('$ZodType');

test("the demo's first load has no zod, which only its forms load", () => {
  // Vite names the entry there, and every chunk that the entry imports statically.
  const html = read('index.html');
  const scripts = readdirSync(join(DIST, 'assets')).filter((name) => name.endsWith('.js'));
  const atStart = scripts.filter((name) => html.includes(name));
  expect(atStart).not.toEqual([]);
  expect(atStart.filter(hasZod)).toEqual([]);
  expect(scripts.filter(hasZod)).not.toEqual([]);
});
