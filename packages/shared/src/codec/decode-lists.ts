import { convertChild, fail } from './codec-error.js';
import { type Decoder, type Receiver, wrongKindDecoder } from './decoding.js';

export interface TupleItem {
  decode: Decoder;
  isOptional: boolean;
}

/** With no `rest`, the items past the declared ones are left as they are. */
export function arrayDecoder(items: TupleItem[], rest: Decoder | undefined, receiver: Receiver): Decoder {
  const wrongKind = wrongKindDecoder('array', receiver);
  return (data, files) => {
    if (!Array.isArray(data)) return wrongKind(data, files);
    const given = data.length;
    for (const [index, { decode, isOptional }] of items.entries()) {
      const isDue = index < given || !(isOptional || receiver.parses);
      if (isDue) data[index] = convertChild(index, decode, data[index], files);
    }
    if (!rest) return data;
    for (let index = items.length; index < given; index++)
      data[index] = convertChild(index, rest, data[index], files);
    return data;
  };
}

export function setDecoder(decodeItem: Decoder, receiver: Receiver): Decoder {
  const wrongKind = wrongKindDecoder('set', receiver);
  return (data, files) => {
    if (!Array.isArray(data)) return wrongKind(data, files);
    const set = new Set();
    for (let index = 0; index < data.length; index++)
      set.add(convertChild(index, decodeItem, data[index], files));
    return set;
  };
}

export function mapDecoder(decodeKey: Decoder, decodeValue: Decoder, receiver: Receiver): Decoder {
  const wrongKind = wrongKindDecoder('map', receiver);
  return (data, files) => {
    if (!Array.isArray(data)) return wrongKind(data, files);
    const map = new Map();
    const addEntry = (entry: unknown): void => {
      if (!Array.isArray(entry) || entry.length !== 2) fail('expected [key, value], the form of a map entry');
      map.set(convertChild(0, decodeKey, entry[0], files), convertChild(1, decodeValue, entry[1], files));
    };
    for (let index = 0; index < data.length; index++) convertChild(index, addEntry, data[index], files);
    return map;
  };
}
