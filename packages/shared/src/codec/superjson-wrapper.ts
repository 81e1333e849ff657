import { deserialize, type SuperJSONResult, serialize } from 'superjson';
import { CodecError, type Decoding, fail, type Path } from './codec-types.js';
import { hasOnlyKey, isPlainObject } from './value-kind.js';

export interface Wrapper {
  $superjson: SuperJSONResult & {
    /** The items of `json` are encoded on their own, and may be wrappers in turn. */
    nested?: true;
  };
}

export const isWrapper = (data: unknown): data is Wrapper => hasOnlyKey(data, '$superjson');

/** Splits one of superjson's paths, in which a backslash escapes the next character. */
export const splitPath = (path: string): string[] =>
  (`${path}.`.match(/(?:\\.|[^\\.])*\./gs) ?? []).map((key) => key.slice(0, -1).replace(/\\(.)/gs, '$1'));

/**
 * The path of the first reference that superjson replaced with `null`, as it does to close a cycle. A value
 * that is only used twice is written twice, and needs no reference.
 */
export function findReference({ json, meta }: SuperJSONResult): Path | undefined {
  return [meta?.referentialEqualities ?? []]
    .flat(2)
    .flatMap((entry) => (typeof entry === 'string' ? entry : Object.values(entry).flat()))
    .map(splitPath)
    .find(
      (path) => path.reduce<unknown>((node, key) => (node as Record<string, unknown>)?.[key], json) == null,
    );
}

/** superjson leaves what it does not know as it is, and `JSON.stringify` would then change it silently. */
function refuseLeftovers(json: unknown, path: Path): void {
  if (Array.isArray(json) || isPlainObject(json)) {
    for (const [key, child] of Object.entries(json)) refuseLeftovers(child, [...path, key]);
  } else if (json != null && !/^(string|number|boolean)$/.test(typeof json)) {
    const what = json instanceof Date ? 'an invalid Date' : `a value of type ${json.constructor?.name}`;
    fail(`${what} cannot travel. Send plain data, or register its class with superjson`, path);
  }
}

export function wrap(value: unknown): Wrapper {
  const content = serialize(value);
  const cycle = findReference(content);
  if (cycle) fail('a cycle cannot travel', cycle);
  refuseLeftovers(content.json, []);
  if (!content.meta?.values) return { $superjson: { json: content.json } };
  // superjson writes a Buffer under a name that it cannot read back.
  const values = JSON.stringify(content.meta.values).replaceAll('d-array","Buffer"', 'd-array","Uint8Array"');
  return { $superjson: { json: content.json, meta: { values: JSON.parse(values), v: 1 } } };
}

export function unwrap({ $superjson: content }: Wrapper, state: Decoding): unknown {
  try {
    state.checkWrapper?.(content);
    // References are never followed, so that no input can build a cycle.
    return deserialize(
      { json: content.json, meta: { values: content.meta?.values, v: 1 } },
      { inPlace: true },
    );
  } catch (error) {
    // The message of a user's own transformer is not for the wire.
    throw error instanceof CodecError
      ? error
      : new CodecError('unreadable $superjson value. Is its type registered?');
  }
}
