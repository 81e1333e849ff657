import { openApi } from '@farcall/server/openapi';
import { writeJson } from '../support/write-json.js';
import type { Command } from './command.js';

export const openapi: Command = {
  usage: '[--out file]',
  summary: 'Writes the OpenAPI 3.1 document, by default to standard output.',
  options: { out: { type: 'string' } },
  async run(apis, { out }) {
    await writeJson(openApi(apis), out);
    return 0;
  },
};
