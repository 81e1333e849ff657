import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openApi } from '@farcall/server/openapi';
import { listsApi, todosApi } from 'todo-contract';
import { expect, test } from 'vitest';
import { partnerApis, partnerServices, signatureOf } from '../rest/partner-apis.js';
import { projects, projectsApi } from '../rest/projects.js';
import { run, WITH_TSX } from '../support/processes.js';
import { ROOT } from '../support/programs.js';
import { cleanUp, serve } from '../support/serve.js';
import { valuesApi } from '../support/value-table.js';

const TOOLS = join(ROOT, 'tests/openapi-client');
const env = {
  ...process.env,
  REDOCLY_TELEMETRY: 'off',
  REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true',
  DO_NOT_TRACK: '1',
};

/** A folder in which the generators' packages resolve. */
function folderWith(name, document) {
  const cwd = join(TOOLS, `${name}.generated`);
  mkdirSync(cwd, { recursive: true });
  cleanUp(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'openapi.json'), JSON.stringify(document));
  async function succeed(program, ...args) {
    const { status, stdout, stderr } = await run(program, args, { cwd, env });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }
  return {
    cwd,
    succeed,
    tool: (program, ...args) => succeed(join(TOOLS, 'node_modules/.bin', program), ...args),
  };
}

const GENERATORS = [
  ['hey-api', ['openapi-ts', '-i', './openapi.json', '-o', 'client', '--no-log-file']],
  ['orval', ['orval', '--input', './openapi.json', '--output', 'client/index.ts', '--client', 'fetch']],
];

/** Generates a client, then compiles and runs a program of `callers/` with it. */
async function callThrough(generate, document, caller, ...args) {
  const { cwd, succeed, tool } = folderWith(caller, document);
  await tool(...generate);
  cpSync(join(ROOT, `tests/openapi/callers/${caller}.ts`), join(cwd, 'call.ts'));
  const flags = '--noEmit --strict --skipLibCheck --target es2023 --module preserve --types node'.split(' ');
  await tool('tsc', ...flags, '--typeRoots', join(ROOT, 'node_modules/@types'), 'call.ts');
  const answers = JSON.parse(await succeed(process.execPath, ...WITH_TSX, 'call.ts', ...args));
  const files = readdirSync(join(cwd, 'client'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  return { answers, source: files.map((file) => readFileSync(join(cwd, 'client', file), 'utf8')).join('') };
}

test.each(GENERATORS)(
  'a client that %s generates compiles, and calls every function on both its routes',
  async (name, generate) => {
    const { calls, services } = projects();
    const { baseUrl } = await serve({ services });
    const document = openApi([projectsApi], { namedArguments: true, servers: [{ url: baseUrl }] });
    const { answers } = await callThrough(generate, document, name, baseUrl);
    const expected = {
      get: 'One',
      missing: 'NoProject',
      search: '5 a|b c true',
      count: 3,
      create: '7',
      edit: 'Two',
      move: '7 top 1',
      attach: '7 abc note',
      download: 'file 7',
      draw: 2,
    };
    expect(answers).toEqual({ ordinary: expected, rest: expected });
    for (const called of Object.keys(projectsApi.functions))
      expect(calls.filter(([each]) => each === called).length, called).toBeGreaterThanOrEqual(2);
  },
  120_000,
);

test.each(GENERATORS)(
  'a client that %s generates from the REST routes alone calls them, and shows nothing of Farcall',
  async (name, generate) => {
    const { baseUrl } = await serve({ services: partnerServices() });
    const document = openApi(partnerApis, { routes: 'rest', servers: [{ url: baseUrl }] });
    const { answers, source } = await callThrough(
      generate,
      document,
      `${name}-partner`,
      baseUrl,
      signatureOf('{ }'),
    );
    expect(answers).toEqual({
      created: ['/v1/charges/ch_1', 2],
      listed: [1, 0],
      captured: true,
      receipt: 302,
      csv: 'id,€\r\nch_1,500',
      received: 3,
      put: [201, 200, 412],
      raw: 'Two',
      files: ['src/a b.ts'],
      topics: ['rpc'],
      size: 3,
      invalid: ['message'],
      commit: 'Tidy',
    });
    expect(source).toContain('codePutFile');
    expect(source).not.toMatch(/farcall|requestId|codeReindex|codePutFileRest/i);
  },
  120_000,
);

test.each([{ namedArguments: false }, { namedArguments: true }, { routes: 'rest' }])(
  'Redocly finds no structural error, with %j',
  async (options) => {
    const { cwd, tool } = folderWith(
      `lint-${Object.values(options)}`,
      openApi([projectsApi, todosApi, listsApi, valuesApi, ...partnerApis], options),
    );
    // The last rule allows no reference in an extension, and `x-farcall-yields` is a schema.
    const rules = {
      'path-parameters-defined': 'error',
      'no-identical-paths': 'error',
      'spec-strict-refs': 'off',
    };
    writeFileSync(join(cwd, 'redocly.yaml'), JSON.stringify({ extends: ['spec'], rules }));
    await tool('redocly', 'lint', 'openapi.json');
  },
  60_000,
);
