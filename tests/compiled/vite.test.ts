import { join } from 'node:path';
import { farcallContracts } from '@farcall/cli/vite';
import { build, createLogger, createServer } from 'vite';
import { describe, expect, test } from 'vitest';
import { noBrowser, visit } from '../support/browser.js';
import { run } from '../support/processes.js';
import { ROOT } from '../support/programs.js';
import { cleanUp } from '../support/serve.js';
import { fields, NOTES, page, project, WITH_CODE, ZOD } from './project.js';

function configOf(root, modules = ['./contract.ts']) {
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
  return {
    warnings,
    config: { root, configFile: false, customLogger, plugins: [farcallContracts({ modules })] },
  };
}

async function built(files, { modules, ssr } = {}) {
  const { root } = project({ 'main.ts': page('./contract.js'), ...files });
  const { config, warnings } = configOf(root, modules);
  const rolldownOptions = { input: join(root, 'main.ts') };
  const { output } = await build({
    ...config,
    logLevel: 'warn',
    build: { ssr, modulePreload: false, rolldownOptions },
  });
  const withImports = ({ code, imports }) =>
    code + output.filter(({ fileName }) => imports.includes(fileName)).map(withImports);
  const entry = output.find(({ isEntry }) => isEntry);
  const printed = async () => (await run(process.execPath, [join(root, 'dist', entry.fileName)])).stdout;
  return { first: withImports(entry), all: output.map(({ code }) => code).join(), warnings, printed };
}

const AS_PACKAGE = {
  'node_modules/notes/package.json': '{ "name": "notes", "type": "module", "exports": "./index.js" }',
  'node_modules/notes/index.js': NOTES['contract.ts'].replace(/export type.*/, ''),
  'node_modules/notes/fields.js': fields('at'),
  'main.ts': page('notes'),
};

describe('a build', () => {
  test.each([
    ['a file', NOTES, './contract.ts'],
    ['a package', AS_PACKAGE, 'notes'],
  ])(
    'of a contract in %s makes calls without zod or what the contract imports',
    async (_name, files, module) => {
      const { all, warnings, printed } = await built(files, { modules: [module] });
      expect(all).not.toMatch(new RegExp(`${ZOD}|SERVER_ONLY|FARCALL_COMPILED`));
      expect(warnings).toEqual([]);
      expect(await printed()).toBe('at\n');
    },
  );

  test('of a page with live queries warns of nothing', async () => {
    const main = `${page('./contract')} import { followLive } from '@farcall/client/query'; globalThis.follow = followLive;`;
    const { all, warnings } = await built({ ...NOTES, 'main.ts': main });
    expect(all).toContain('text/event-stream');
    expect(warnings).toEqual([]);
  });

  test('has superjson for queries and live queries only with `hydration`', async () => {
    const withExports = async (names) => {
      const main = `${page('./contract')} import { ${names} } from '@farcall/client/query'; globalThis.all = [${names}];`;
      return (await built({ ...NOTES, 'main.ts': main })).all;
    };
    expect(await withExports('createQueries, followLive, fieldErrors')).not.toContain('registerCustom');
    expect(await withExports('createQueries, hydration')).toContain('registerCustom');
  });

  test('gives zod to the lazy chunk that imports a schema, and not to the entry', async () => {
    const { first, all, printed, warnings } = await built({
      ...NOTES,
      'main.ts': `${page('./contract')} setTimeout(() => import('./form.js'), 200);`,
      'form.ts': `import { Note } from './contract.ts'; console.log(Note.safeParse({}).success);`,
    });
    expect(first).not.toContain(ZOD);
    expect(all).toContain(ZOD);
    expect((await printed()).split('\n').sort()).toEqual(['', 'at', 'false']);
    expect(warnings).toEqual([]);
  });

  test.each(['Note', 'KINDS'])('names the import of %s that brings zod into the first load', async (name) => {
    const { first, warnings } = await built({
      ...NOTES,
      'contract.ts': `${NOTES['contract.ts']} export const KINDS = ['a', 'b'];`,
      'main.ts': `${page('./contract')} import './menu.js';`,
      'menu.ts': `import { api, ${name} } from './contract.js'; console.log(api, ${name});`,
    });
    expect(first).toContain(ZOD);
    expect(warnings).toEqual([expect.stringContaining(`menu.ts imports ${name} from ./contract.ts`)]);
  });

  test('says nothing of a constant that the contract passes on from a module with no schemas', async () => {
    const { all, warnings } = await built({
      ...NOTES,
      'kinds.ts': `export const KINDS = ['a', 'b'];`,
      'contract.ts': `${NOTES['contract.ts']} export * from './kinds.js';`,
      'main.ts': `${page('./contract')} import { KINDS } from './contract.js'; console.log(KINDS);`,
    });
    expect([all.includes(ZOD), warnings]).toEqual([false, []]);
  });

  test.each([
    ['api', 'object'],
    ['"text"', 'string'],
  ])('passes on a default export of %s', async (value, type) => {
    const { printed } = await built({
      ...NOTES,
      'contract.ts': `${NOTES['contract.ts']} export default ${value};`,
      'main.ts': `import value from './contract.js'; console.log(typeof value);`,
    });
    expect(await printed()).toBe(`${type}\n`);
  });

  test('keeps an API that holds code, with the side effects of its module, and says why', async () => {
    const { first, warnings } = await built({
      'inner.ts': WITH_CODE,
      'contract.ts': `export * from './inner.js'; globalThis.outer = 'OUTER_EFFECT';`,
    });
    expect(first).toContain('SIDE_EFFECT');
    expect(first).toContain('OUTER_EFFECT');
    expect(warnings).toEqual([expect.stringMatching(/"api" of .\/contract.ts is not compiled.*get/)]);
  });

  test('for the server has the real contract', async () => {
    expect((await built(NOTES, { ssr: true })).first).toContain('SERVER_ONLY');
  });

  test.each([
    [{ 'contract.ts': 'throw new Error("no database")' }, './contract.ts could not be loaded: no database'],
    [{ 'contract.ts': 'export const api = 1' }, './contract.ts exports no API'],
    [{}, 'There is no module "./contract.ts"'],
  ])('fails for %j', async (files, message) => {
    await expect(built(files)).rejects.toThrow(message);
  });
});

test('a list of modules is required', () => {
  expect(() => farcallContracts({ modules: 'contract' })).toThrow('needs a list of modules');
});

describe.skipIf(noBrowser)('in development', () => {
  async function open(files, modules) {
    const html = '<link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>';
    const { root, write } = project({ 'index.html': html, 'main.ts': page('./contract.js'), ...files });
    const options = { host: '127.0.0.1', port: 0, fs: { allow: [root, ROOT] } };
    const server = await createServer({ ...configOf(root, modules).config, server: options });
    cleanUp(() => server.close());
    await server.listen();
    const tab = await visit(server.resolvedUrls.local[0], { allowed: /status of 50[04]/ });
    const shown = (name) =>
      expect.poll(() => tab.evaluate((name) => globalThis[name], name), { timeout: 20_000 });
    return { tab, write, shown, server };
  }

  test('the page follows edits to what the contract imports, also after one that throws', async () => {
    const { tab, write, shown, server } = await open(NOTES);
    await shown('seen').toEqual(['at']);
    await shown('tables').toBeUndefined();

    write('fields.ts', fields('due'));
    await shown('seen').toEqual(['due']);

    write('fields.ts', `export * from './later.js';`);
    await expect
      .poll(() => tab.locator('vite-error-overlay .message').textContent())
      .toContain('could not be loaded');
    write('later.ts', fields('at'));
    await shown('seen').toEqual(['at']);

    write(
      'contract.ts',
      NOTES['contract.ts'].replace('z.object(fields)', 'z.object({ ...fields, due: z.date() })'),
    );
    await shown('seen').toEqual(['at', 'due']);
    write(
      'server.ts',
      `import { api, Note } from './contract.js'; export const isReal = Object.values(api.functions.get).includes(Note);`,
    );
    expect((await server.ssrLoadModule('/server.ts')).isReal).toBe(true);
  }, 120_000);

  test.each([
    ['a file', NOTES, './contract.ts'],
    ['a package', AS_PACKAGE, 'notes'],
  ])(
    'a page that imports a schema from %s gets it, beside the compiled API',
    async (_name, files, module) => {
      const main = `${page(module)}
      import * as contract from '${module}';
      globalThis.facts = [contract.Note.safeParse({}).success, contract.api === api];`;
      const { shown } = await open({ ...files, 'main.ts': main }, [module]);
      await shown('seen').toEqual(['at']);
      await shown('facts').toEqual([false, true]);
    },
  );
});
