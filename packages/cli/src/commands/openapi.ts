import { openApi } from '@farcall/server/openapi';
import { writeJson } from '../support/write-json.js';
import type { Command } from './command.js';

export const openapi: Command = {
  usage: '[--out file] [--named-arguments]',
  summary: 'Writes the OpenAPI 3.1 document, by default to standard output.',
  options: { out: { type: 'string' }, 'named-arguments': { type: 'boolean' } },
  async run(apis, { out, 'named-arguments': named }) {
    await writeJson(openApi(apis, { namedArguments: Boolean(named) }), out);
    return 0;
  },
};
