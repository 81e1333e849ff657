import type { Type } from '@farcall/server/internal';
import { valuesOf } from './choices.js';
import { compareRules, meetsRules } from './compare-rules.js';
import { type Difference, difference, short } from './difference.js';

/** Compares only the rules that a type of any kind can have. */
export function compareCode(before: Type, after: Type): Difference[] {
  const code = ({ custom, lenient }: Type): Type => ({ kind: 'any', custom, lenient });
  return compareRules(code(before), code(after));
}

/** Compares two types of one kind, by their literals if either has a list of them, and otherwise by their rules. */
export function compareValues(before: Type, after: Type): Difference[] {
  const [old, now] = [valuesOf(before), valuesOf(after)];
  if (!old && !now) return compareRules(before, after);
  const list = (values: unknown[]): string => short(values.map((value) => JSON.stringify(value)).join(', '));
  const gone = old?.filter((value) => (now ? !now.includes(value) : !meetsRules(value, after)));
  const added = now?.filter((value) => (old ? !old.includes(value) : !meetsRules(value, before)));
  return [
    ...(gone ? [] : [difference('narrower', `it is now one of ${list(now ?? [])}`)]),
    ...(added ? [] : [difference('wider', `it can now be any ${after.kind}`)]),
    ...(gone?.length ? [difference('narrower', `it can no longer be ${list(gone)}`)] : []),
    ...(added?.length ? [difference('wider', `it can now be ${list(added)}`)] : []),
    ...compareCode(before, after),
  ];
}
