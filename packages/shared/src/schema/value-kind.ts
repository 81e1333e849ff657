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

export function kindOf(value: unknown): ValueKind {
  if (typeof value !== 'object') return typeof value as ValueKind;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date) return 'date';
  if (value instanceof Set) return 'set';
  if (value instanceof Map) return 'map';
  if (value instanceof Uint8Array) return 'bytes';
  return value instanceof Blob ? 'file' : 'object';
}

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
