import { isPlainObject } from '@farcall/shared/internal';

const MAX_DEPTH = 500;

/**
 * `next`, with each part that equals that of `previous` replaced by it, so that a memoised row does not render again.
 * TanStack's own takes every Date, Map, Set and byte array for a change.
 */
export function keepUnchanged(previous: unknown, next: unknown, depth = 0): unknown {
  if (Object.is(previous, next) || depth > MAX_DEPTH) return next;
  const keep = (before: unknown, after: unknown): unknown => keepUnchanged(before, after, depth + 1);
  if (Array.isArray(previous) && Array.isArray(next)) {
    const items = next.map((item, index) => keep(previous[index], item));
    return areSame(previous, items) ? previous : items;
  }
  if (isPlainObject(previous) && isPlainObject(next)) {
    const entries = Object.entries(next).map(([key, value]) => [key, keep(previous[key], value)] as const);
    return areSame(Object.entries(previous).flat(), entries.flat()) ? previous : Object.fromEntries(entries);
  }
  if (previous instanceof Date && next instanceof Date)
    return previous.getTime() === next.getTime() ? previous : next;
  if (previous instanceof Uint8Array && next instanceof Uint8Array)
    return areSame(previous, next) ? previous : next;
  if ((previous instanceof Map && next instanceof Map) || (previous instanceof Set && next instanceof Set)) {
    const before = [...previous];
    return keep(before, [...next]) === before ? previous : next;
  }
  return next;
}

function areSame(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}
