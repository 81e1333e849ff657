import { openApi } from '@farcall/server/openapi';
import { loadApis } from '../support/load-apis.js';
import { routesFrom } from '../support/routes-option.js';
import { writeJson } from '../support/write-file.js';
import type { Command } from './command.js';

export const openapi: Command = {
  usage: '[--out file] [--named-arguments] [--routes rest]',
  summary: 'Writes the OpenAPI 3.1 document, by default to standard output.',
  options: { out: { type: 'string' }, 'named-arguments': { type: 'boolean' }, routes: { type: 'string' } },
  async run(module, { out, 'named-arguments': named, routes }) {
    const apis = await loadApis(module);
    await writeJson(openApi(apis, { namedArguments: Boolean(named), routes: routesFrom(routes) }), out);
    return 0;
  },
};
