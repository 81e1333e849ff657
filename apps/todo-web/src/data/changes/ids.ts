import { v7 as newId } from 'uuid';

/** A UUID of version 7 starts with its time. */
const timeOf = (id: string): number => Number.parseInt(id.slice(0, 8) + id.slice(9, 13), 16);

/** Todos sort by id. With a clock that is behind, a new one would land among the old, and seem to be lost. */
export function idAfter(known: string[]): string {
  const latest = known.reduce((time, id) => Math.max(time, timeOf(id)), 0);
  return latest < Date.now() ? newId() : newId({ msecs: latest + 1 });
}
