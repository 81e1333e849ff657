import { convertChild, fail } from './codec-error.js';
import { type Decoder, type Receiver, wrongKindDecoder } from './decoding.js';

export interface TupleItem {
  decode: Decoder;
  isOptional: boolean;
}

/** With no `rest`, the items past the declared ones are left as they are. */
export function arrayDecoder(items: TupleItem[], rest: Decoder | undefined, receiver: Receiver): Decoder {
  const wrongKind = wrongKindDecoder('array', receiver);
  return (data, state) => {
    if (!Array.isArray(data)) return wrongKind(data, state);
    const given = data.length;
    for (const [index, { decode, isOptional }] of items.entries()) {
      const isDue = index < given || !(isOptional || receiver.parses);
      if (isDue) data[index] = convertChild(index, decode, data[index], state);
    }
    if (!rest) return data;
    for (let index = items.length; index < given; index++)
      data[index] = convertChild(index, rest, data[index], state);
    return data;
  };
}

export function setDecoder(decodeItem: Decoder, receiver: Receiver): Decoder {
  const wrongKind = wrongKindDecoder('set', receiver);
  const decodeItems = arrayDecoder([], decodeItem, receiver);
  return (data, state) => {
    if (!Array.isArray(data)) return wrongKind(data, state);
    decodeItems(data, state);
    state?.beforeCollection(data);
    return new Set(data);
  };
}

export function mapDecoder(decodeKey: Decoder, decodeValue: Decoder, receiver: Receiver): Decoder {
  const wrongKind = wrongKindDecoder('map', receiver);
  const decodeEntry: Decoder = (entry, state) => {
    if (!Array.isArray(entry) || entry.length !== 2) fail('expected [key, value], the form of a map entry');
    return [convertChild(0, decodeKey, entry[0], state), convertChild(1, decodeValue, entry[1], state)];
  };
  const decodeEntries = arrayDecoder([], decodeEntry, receiver);
  return (data, state) => {
    if (!Array.isArray(data)) return wrongKind(data, state);
    decodeEntries(data, state);
    state?.beforeCollection(data.map(([key]) => key));
    return new Map(data);
  };
}
