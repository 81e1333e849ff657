import { deserialize, type SuperJSONResult, serialize } from 'superjson';
import { hasOnlyKey, isPlainObject } from '../schema/value-kind.js';
import { fail } from './codec-error.js';
import { replaceItems } from './replace-items.js';

export interface Wrapper {
  $superjson: SuperJSONResult & {
    /** The items of `json` are encoded on their own, and may be wrappers in turn. */
    nested?: true;
  };
}

export const isWrapper = (data: unknown): data is Wrapper => hasOnlyKey(data, '$superjson');

/** Every path that superjson's `referentialEqualities` names as the repeat of another. */
export const repeatsIn = (equalities: unknown): unknown[] =>
  equalities instanceof Object ? Object.values(equalities).flatMap(repeatsIn) : [equalities];

export function wrap(value: unknown): Wrapper {
  const { json, meta } = serialize(value);
  const repeats = new Set(repeatsIn(meta?.referentialEqualities).map((path) => `.${path}`));
  const check = (node: unknown, path: string): unknown => {
    // A value that is only used twice is written twice. One that closes a cycle is written as `null`.
    if (node === null && repeats.has(path)) fail('a cycle cannot travel');
    if (Array.isArray(node) || isPlainObject(node))
      return replaceItems({ ...node }, (item, key) =>
        check(item, `${path}.${`${key}`.replace(/[\\.]/g, '\\$&')}`),
      );
    if (node == null || /string|number|boolean/.test(typeof node)) return node;
    // superjson leaves what it does not know as it is, and `JSON.stringify` would then change it silently.
    const what =
      node instanceof Date ? 'an invalid Date' : `a value of type ${(node as object).constructor?.name}`;
    return fail(`${what} cannot travel. Send plain data, or register its class with superjson`);
  };
  check(json, '');
  // superjson writes a Buffer under a name that it cannot read back.
  const values =
    meta?.values &&
    JSON.parse(JSON.stringify(meta.values).replaceAll('d-array","Buffer"', 'd-array","Uint8Array"'));
  return { $superjson: values ? { json, meta: { values, v: 1 } } : { json } };
}

export function unwrap({ $superjson: content }: Wrapper): unknown {
  try {
    // References are never followed, so that no input can build a cycle.
    return deserialize(
      { json: content.json, meta: { values: content.meta?.values, v: 1 } },
      { inPlace: true },
    );
  } catch {
    // The message of a user's own transformer is not for the wire.
    return fail('unreadable $superjson value. Is its type registered?');
  }
}
