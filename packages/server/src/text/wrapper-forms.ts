const wrapped = (json: unknown, annotation: unknown): string =>
  JSON.stringify({ $superjson: { json, meta: { values: [annotation], v: 1 } } });

/** An example of each kind of value that JSON lacks, as it travels where its schema cannot tell what it is. */
export const WRAPPER_FORMS = {
  date: wrapped('2026-01-31T10:00:00.000Z', 'Date'),
  bigint: wrapped('123', 'bigint'),
  bytes: wrapped([1, 2], ['typed-array', 'Uint8Array']),
  set: wrapped(['a', 'b'], 'set'),
  map: wrapped([['key', 'value']], 'map'),
} as const;
