/** What superjson calls each kind of value that JSON lacks. The docs page's script uses it too. */
export const ANNOTATIONS = {
  undefined: 'undefined',
  date: 'Date',
  bigint: 'bigint',
  bytes: ['typed-array', 'Uint8Array'],
  set: 'set',
  map: 'map',
} as const;
