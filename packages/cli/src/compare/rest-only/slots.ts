// Types cannot tell a renamed value from two that have changed places. Their names can.
import { type NamedTypes, namedInputsOf, type Type } from '@farcall/server/internal';
import { breaking, type Change, WHY_OF_REST } from '../change.js';

/** A named value, and where it travels: `path.1`, `query.limit`, `headers.etag`, `body.title` or `body`. */
export interface Slot {
  readonly name: string;
  readonly place: string;
}

/** The place of a result's field that is not sent. */
export const NOWHERE = 'nowhere';

/** The fields of a value, if it is an object or a union of them. */
export function fieldNamesOf(type: Type, types: NamedTypes): string[] {
  const { spread, others } = namedInputsOf([{ name: 'value', type }], types);
  if (!spread) return [];
  return others.map(({ name }) => name);
}

export function slotsInBody(type: Type, types: NamedTypes): Slot[] {
  return fieldNamesOf(type, types).map((name) => ({ name, place: `body.${name}` }));
}

/** The changes, with one line for each value that has moved, in place of what they say of its two places. */
export function withMoves(root: string, changes: Change[], old: Slot[], now: Slot[]): Change[] {
  const moves: Change[] = [];
  const explained = new Set<string>();
  for (const slot of old) {
    const target = targetOf(slot, old, now);
    if (!target) continue;
    const change = `"${slot.name}" went from ${slot.place} to ${target.place}`;
    moves.push(breaking(`${root}.${slot.place}`, change, WHY_OF_REST));
    explained.add(`${root}.${slot.place}`).add(`${root}.${target.place}`);
  }
  return [...moves, ...changes.filter(({ path }) => !explained.has(path))];
}

/** Where a value has moved to. It has not if its place has the same name, or a new one, which is a rename. */
function targetOf({ name, place }: Slot, old: Slot[], now: Slot[]): Slot | undefined {
  if (place === NOWHERE) return undefined;
  const heir = now.find((slot) => slot.place === place);
  if (heir && (heir.name === name || !old.some((slot) => slot.name === heir.name))) return undefined;
  const oldPlaces = old.filter((slot) => slot.name === name).map((slot) => slot.place);
  return now.find((slot) => slot.name === name && !oldPlaces.includes(slot.place));
}
