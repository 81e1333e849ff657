import {
  at,
  type Codec,
  CodecError,
  type Decoding,
  type Encoding,
  fail,
  refusingCycles,
} from './codec-types.js';
import { isWrapper, unwrap, type Wrapper, wrap } from './superjson-wrapper.js';
import { hasOnlyKey, isPlainObject, kindOf } from './value-kind.js';

export function encodeAny(value: unknown, state: Encoding): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (!Number.isFinite(value)) return encodeOther(value, state);
  if (Object.is(value, -0)) state.negativeZero = true;
  return value;
}

const encodeOther = refusingCycles((value, state) => {
  if (state.files && value instanceof Blob) return { $file: `${state.files.push(value) - 1}` };
  const isLookalike = isWrapper(value) || (state.files && hasOnlyKey(value, '$file'));
  if (!isLookalike && (Array.isArray(value) || isPlainObject(value))) return encodeItems(value, state);
  try {
    return wrap(value);
  } catch (error) {
    if (error instanceof CodecError) throw error;
    const kind = kindOf(value);
    if (!isLookalike && kind !== 'set' && kind !== 'map') fail((error as Error).message);
    // superjson refuses keys named `constructor` or `prototype`, so it is given only the container.
    const json = encodeItems(isLookalike ? (value as object) : [...(value as Set<unknown>)], state);
    return { $superjson: { json, meta: isLookalike ? undefined : { values: [kind], v: 1 }, nested: true } };
  }
});

function encodeItems(container: object, state: Encoding): unknown {
  return Array.isArray(container)
    ? Array.from(container, (item, index) => at(index, encodeAny, item, state))
    : Object.fromEntries(
        Object.entries(container).map(([key, item]) => [key, at(key, encodeAny, item, state)]),
      );
}

export function decodeAny(data: unknown, state: Decoding): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (state.files && hasOnlyKey(data, '$file')) {
    return state.files.get(data.$file as string) ?? fail('the request has no file part of this name');
  }
  if (!isWrapper(data)) return decodeItems(data, state);
  if ((data as Wrapper).$superjson?.nested) decodeItems(data.$superjson.json, state);
  return unwrap(data, state);
}

function decodeItems(container: unknown, state: Decoding): unknown {
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      container[index] = at(index, decodeAny, container[index], state);
    }
  } else if (isPlainObject(container)) {
    for (const key of Object.keys(container)) container[key] = at(key, decodeAny, container[key], state);
  }
  return container;
}

/** For where the schema cannot tell: plain JSON stays plain, and any other value is wrapped where it stands. */
export const anyCodec: Codec = { encode: encodeAny, decode: decodeAny };
