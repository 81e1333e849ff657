// Using the docs page's form, and running what it copies.
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { run, WITH_TSX } from '../support/processes.js';
import { ROOT } from '../support/programs.js';

/** Opens the form of the function with this id. */
export async function openForm(page, id) {
  const entry = page.locator(`[id="${id}"]`);
  await entry.getByText('Try it').press('Enter');
  const press = (name) => entry.getByRole('button', { name, exact: true }).click();
  return {
    page,
    entry,
    press,
    answer: entry.locator('.answer'),
    status: entry.locator('.status'),
    field: (name) => entry.getByLabel(new RegExp(`^${name} `)),
    choose: (name, label) => entry.getByLabel(`Kind of ${name}`, { exact: true }).selectOption({ label }),
    async copied(what) {
      await press(`Copy as ${what}`);
      await expect(entry.locator('.snippet')).toContainText('Copied.');
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}

/** Makes a folder one in which the packages are installed, and gives what runs a command or a program there. */
export function terminalIn(cwd) {
  symlinkSync(join(ROOT, 'tests/node_modules'), join(cwd, 'node_modules'));
  // Playwright sets FORCE_COLOR, of which Node warns where NO_COLOR is set too.
  const runFile = (program, flags, name) => (text, variables) => {
    writeFileSync(join(cwd, name), text);
    return run(program, [...flags, name], { cwd, env: { PATH: process.env.PATH, ...variables } });
  };
  return { cwd, shell: runFile('sh', [], 'call.sh'), node: runFile(process.execPath, WITH_TSX, 'call.mts') };
}
