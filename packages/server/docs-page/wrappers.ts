// Where a schema cannot tell what a value is, the value says so itself, in a wrapper.
import type { Type } from '../src/model/model.js';
import { ANNOTATIONS } from '../src/text/wrapper-annotations.js';
import { readDate } from '../src/values/read-date.js';
import { bytesIn, isObject, isSameData } from './json.js';

export interface Wrapped {
  readonly json: unknown;
  /** superjson's annotations. */
  readonly meta?: { readonly values?: unknown };
  /** The items of `json` may be wrappers in turn. */
  readonly nested?: true;
}

const annotations: Partial<Record<Type['kind'], unknown>> = ANNOTATIONS;

export function wrappedIn(data: unknown): Wrapped | undefined {
  if (!isObject(data) || Object.keys(data).length !== 1) return undefined;
  const content = data.$superjson;
  return isObject(content) && 'json' in content ? { ...content, json: content.json } : undefined;
}

/** Data as its schema would write it, in the wrapper that its kind needs, if any. */
export function withWrapper(kind: Type['kind'], data: unknown): unknown {
  const annotation = annotations[kind];
  if (!annotation) return data;
  const meta = { values: [annotation], v: 1 };
  switch (kind) {
    case 'date':
      return { $superjson: { json: (readDate(data) as Date).toISOString(), meta } };
    case 'bytes':
      return { $superjson: { json: [...(bytesIn(data) ?? [])], meta } };
    case 'set':
    case 'map':
      return { $superjson: { json: data, meta, nested: true } };
    default:
      return { $superjson: { json: data, meta } };
  }
}

/** The reverse of `withWrapper`. It gives `undefined` for data that is not of this kind. */
export function withoutWrapper(kind: Type['kind'], data: unknown): unknown {
  const annotation = annotations[kind];
  const wrapped = wrappedIn(data);
  if (!annotation) return wrapped ? undefined : data;
  if (!wrapped || !isSameData(wrapped.meta?.values, [annotation])) return undefined;
  if (kind !== 'bytes' || !Array.isArray(wrapped.json)) return wrapped.json;
  return btoa(wrapped.json.map((byte) => String.fromCharCode(byte)).join(''));
}
