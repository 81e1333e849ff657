import { isKind } from '../schema/value-kind.js';
import { convertChild } from './codec-error.js';
import { encodeAny } from './encode-any.js';
import type { Encoder } from './encoding.js';

export function arrayEncoder(items: readonly Encoder[], rest: Encoder = encodeAny): Encoder {
  return (value, state) => {
    if (!Array.isArray(value)) return encodeAny(value, state);
    const data: unknown[] = [];
    for (let index = 0; index < value.length; index++)
      data.push(convertChild(index, items[index] ?? rest, value[index], state));
    return data;
  };
}

/** A set is an array of its items. */
export function setEncoder(item: Encoder): Encoder {
  const encodeItems = arrayEncoder([], item);
  return (value, state) => (isKind(value, 'set') ? encodeItems([...value], state) : encodeAny(value, state));
}

/** A map is an array of `[key, value]`. */
export function mapEncoder(key: Encoder, item: Encoder): Encoder {
  const encodeEntries = arrayEncoder([], arrayEncoder([key, item]));
  return (value, state) =>
    isKind(value, 'map') ? encodeEntries([...value], state) : encodeAny(value, state);
}
