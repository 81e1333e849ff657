// Which paths a route matches, and which of two routes gets a path that both match. The rules are the server's.
import { shapeOfPath } from '@farcall/server/internal';

/** The segments of a path, with `ONE` for each `:name` and `REST` for a `*name`. */
export type Pattern = readonly string[];

export const ONE = ':';
export const REST = '*';

export function patternOf(path: string): Pattern {
  return shapeOfPath(path).split('/').map(decodeURI);
}

export function isFixed(segment: string): boolean {
  return segment !== ONE && segment !== REST;
}

/** The first segment of another kind decides: a fixed one wins over a `:name`, and that over a `*name`. */
export function winsOver(pattern: Pattern, other: Pattern): boolean {
  return rankOf(pattern) < rankOf(other);
}

function rankOf(pattern: Pattern): string {
  return pattern.map((segment) => [ONE, REST].indexOf(segment) + 1).join('');
}

/** The paths that both match, if there are any. */
export function overlapOf(one: Pattern, other: Pattern): Pattern | undefined {
  const shared: string[] = [];
  for (const [index, segment] of one.entries()) {
    const rival = other[index];
    if (rival === undefined) return undefined;
    if (segment === REST) return [...shared, ...other.slice(index)];
    if (rival === REST) return [...shared, ...one.slice(index)];
    if (isFixed(segment) && isFixed(rival) && segment !== rival) return undefined;
    shared.push(isFixed(segment) ? segment : rival);
  }
  if (other.length > one.length) return undefined;
  return shared;
}

/** Whether `pattern` matches every path that `part` does. */
export function covers(pattern: Pattern, part: Pattern): boolean {
  return overlapOf(pattern, part)?.join('/') === part.join('/');
}
