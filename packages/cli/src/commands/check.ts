import { compareContracts } from '../compare/compare-contracts.js';
import { loadApis } from '../support/load-apis.js';
import { routesFrom } from '../support/routes-option.js';
import { readSnapshot, snapshotOf } from '../support/snapshot-format.js';
import { writeJson } from '../support/write-file.js';
import type { Command } from './command.js';

const HEADINGS = { breaking: 'Breaking', compatible: 'Compatible', unknown: 'Not compared' };

export const check: Command = {
  usage: '--against file [--json] [--named-arguments] [--routes rest]',
  summary: 'Lists the changes since a snapshot, and whether each breaks deployed clients.',
  options: {
    against: { type: 'string' },
    json: { type: 'boolean' },
    'named-arguments': { type: 'boolean' },
    routes: { type: 'string' },
  },
  required: ['against'],
  async run(module, { against, json, 'named-arguments': named, routes }) {
    const callers = { namedArguments: Boolean(named), routes: routesFrom(routes) };
    const apis = await loadApis(module);
    const changes = compareContracts(await readSnapshot(against as string), snapshotOf(apis), callers);
    const breaking = changes.filter(({ verdict }) => verdict === 'breaking').length;
    if (json) {
      await writeJson({ compatible: !breaking, changes });
    } else {
      for (const [verdict, heading] of Object.entries(HEADINGS)) {
        const lines = changes
          .filter((each) => each.verdict === verdict)
          .map(({ path, change, why }) => `  ${path}: ${change}. ${why}`);
        if (lines.length) console.log(`${heading}\n${lines.join('\n')}\n`);
      }
      console.log(
        breaking ? `${breaking} breaking change${breaking > 1 ? 's' : ''}.` : `Compatible with ${against}.`,
      );
    }
    return breaking ? 1 : 0;
  },
};
