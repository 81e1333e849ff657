export type ValueKind =
  | 'string'
  | 'number'
  | 'boolean'
  | 'bigint'
  | 'undefined'
  | 'null'
  | 'date'
  | 'bytes'
  | 'file'
  | 'array'
  | 'set'
  | 'map'
  | 'object';

const KINDS_BY_TAG: Record<string, ValueKind | undefined> = {
  Date: 'date',
  Set: 'set',
  Map: 'map',
  Uint8Array: 'bytes',
};

export function kindOf(value: unknown): ValueKind {
  if (typeof value !== 'object') return typeof value as ValueKind;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date) return 'date';
  if (value instanceof Set) return 'set';
  if (value instanceof Map) return 'map';
  if (value instanceof Uint8Array) return 'bytes';
  if (value instanceof Blob) return 'file';
  if (value instanceof Object) return 'object';
  // It may be of another realm, such as an iframe or a test runner's sandbox, whose classes are not ours.
  return KINDS_BY_TAG[Object.prototype.toString.call(value).slice(8, -1)] ?? 'object';
}

interface ValuesOfKinds {
  date: Date;
  bytes: Uint8Array;
  set: Set<unknown>;
  map: Map<unknown, unknown>;
}

export const isKind = <Kind extends keyof ValuesOfKinds>(
  value: unknown,
  kind: Kind,
): value is ValuesOfKinds[Kind] => kindOf(value) === kind;

/** Whether a value's kind is `object`: it has fields, whatever its class. */
export const hasFields = (value: unknown): value is Record<string, unknown> => kindOf(value) === 'object';

/** An object literal or a null-prototype object, of this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `value` is an object with this one key. */
export function hasOnlyKey<Key extends string>(value: unknown, key: Key): value is Record<Key, unknown> {
  return isPlainObject(value) && key in value && Object.keys(value).length === 1;
}
