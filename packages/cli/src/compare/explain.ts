// The two parties to a call, and what a difference between their types means for the old one.
import type { Type } from '@farcall/server/internal';
import { type Change, type Verdict, WHY_OF_CODE } from './change.js';
import type { Compared } from './compare-names.js';
import type { Difference } from './difference.js';
import type { Side } from './side.js';

export const WHY_OF_ARGUMENT: Record<Verdict, string> = {
  breaking: 'A deployed client may send what is now refused or misread.',
  compatible: 'What deployed clients send is still accepted.',
  unknown: WHY_OF_CODE,
};

export const WHY_OF_RESULT: Record<Verdict, string> = {
  breaking: 'A deployed client may get what it does not expect.',
  compatible: 'Deployed clients still get what they expect.',
  unknown: WHY_OF_CODE,
};

/** A replay is the one way in which a new client gets an old server's result. */
export const WHY_OF_REPLAY: Record<Verdict, string> = {
  ...WHY_OF_RESULT,
  compatible:
    'But a repeat of a call from before the deploy gets the stored result, which lacks it, and a new client cannot read that. Make it optional.',
};

export function oldClient(role: Side['role'], type: Type, { types }: Compared): Side {
  return { role, party: 'old client', type, types };
}

export function newServer(role: Side['role'], type: Type, { types }: Compared): Side {
  return { role, party: 'new server', type, types };
}

export function explain(root: string, differences: Difference[], why: Record<Verdict, string>): Change[] {
  return differences.map(({ path, verdict, change }) => ({
    path: root + path,
    verdict,
    change,
    why: why[verdict],
  }));
}
