import { ANNOTATIONS } from './wrapper-annotations.js';

const wrapped = (json: unknown, annotation: unknown): string =>
  JSON.stringify({ $superjson: { json, meta: { values: [annotation], v: 1 } } });

/** An example of each kind of value that JSON lacks, as it travels where its schema cannot tell what it is. */
export const WRAPPER_FORMS = {
  date: wrapped('2026-01-31T10:00:00.000Z', ANNOTATIONS.date),
  bigint: wrapped('123', ANNOTATIONS.bigint),
  bytes: wrapped([1, 2], ANNOTATIONS.bytes),
  set: wrapped(['a', 'b'], ANNOTATIONS.set),
  map: wrapped([['key', 'value']], ANNOTATIONS.map),
} as const;
