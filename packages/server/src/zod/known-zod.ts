import type { Schema } from '@farcall/shared';
import { internalsOf } from '@farcall/shared/internal';
import * as z from 'zod/mini';
import { MAX_ISSUES } from './max-issues.js';
import { Invalid, parserFor } from './parser.js';

const OLDEST_MINOR = 5;

type Version = { major: number; minor: number; patch: number };

function refuse({ major, minor, patch }: Version, why: string): never {
  throw new TypeError(`Farcall cannot check values with zod ${major}.${minor}.${patch}: ${why}.`);
}

/** Whether our copy of a schema still refuses, converts and stops as it should. */
function parsesAsExpected(): boolean {
  const count = z.int().check(z.gte(1));
  const checked = z.string().check(z.refine((text) => text === 'a'));
  return [z.literal('a'), checked].every((name) => {
    const row = z.intersection(z.object({ count }), z.object({ name }));
    const parse = parserFor(z.object({ rows: z.array(row) }));
    const good = { count: 1, name: 'a' };
    const many = parse({ rows: Array(MAX_ISSUES * 2).fill(null) });
    return (
      JSON.stringify(parse({ rows: [{ ...good, unknown: 1 }] })) === JSON.stringify({ rows: [good] }) &&
      [{ count: 0 }, { name: 'b' }].every(
        (wrong) => parse({ rows: [{ ...good, ...wrong }] }) instanceof Invalid,
      ) &&
      many instanceof Invalid &&
      /not checked/.test(`${many.issues.at(-1)?.message}`)
    );
  });
}

let hasPassed = false;

/** We read zod's internals, so a zod that we do not know must stop the server, and never weaken a check. */
export function requireKnownZod(schemas: readonly Schema[]): void {
  // A contract may have been made with another copy of zod than ours.
  const versions: Version[] = [
    z.core.version,
    ...schemas.flatMap((schema) => internalsOf(schema).version ?? []),
  ];
  const unknown = versions.find(({ major, minor }) => major !== 4 || minor < OLDEST_MINOR);
  if (unknown) refuse(unknown, `it needs zod 4, from 4.${OLDEST_MINOR} on`);
  try {
    hasPassed ||= parsesAsExpected();
  } catch {
    // Told below.
  }
  if (!hasPassed)
    refuse(
      z.core.version,
      'its internals are not those that Farcall knows. Upgrade Farcall, or use an earlier zod',
    );
}
