import type { Schema } from '../contract/schema.js';
import { anyCodec } from './any-codec.js';
import { at, type Codec, fail } from './codec-types.js';
import { otherwise } from './scalar-codecs.js';
import { internalsOf, type ObjectShape, type Side, shapeOf } from './shape.js';
import { isWrapper } from './superjson-wrapper.js';
import { membersOf } from './union-plan.js';
import { kindOf } from './value-kind.js';

export function arrayCodec(items: Codec[], rest: Codec = anyCodec, side: Side): Codec {
  const other = otherwise('array', side);
  return {
    encode(value, state) {
      if (!Array.isArray(value)) return other.encode(value, state);
      const data: unknown[] = [];
      for (let index = 0; index < value.length; index++) {
        data.push(at(index, (items[index] ?? rest).encode, value[index], state));
      }
      return data;
    },
    decode(data, state) {
      if (!Array.isArray(data)) return other.decode(data, state);
      for (let index = 0; index < data.length; index++) {
        data[index] = at(index, (items[index] ?? rest).decode, data[index], state);
      }
      // A result's tuple that ends early is fine only if the items it lacks are optional.
      for (let index = data.length; side === 'output' && index < items.length; index++) {
        at(index, (items[index] as Codec).decode, undefined, state);
      }
      return data;
    },
  };
}

/** A set is an array of its items, and a map an array of `[key, value]`. */
export function collectionCodec(kind: 'set' | 'map', item: Codec, side: Side): Codec {
  const list = arrayCodec([], item, side);
  const other = otherwise(kind, side);
  return {
    encode: (value, state) =>
      kindOf(value) === kind ? list.encode([...(value as Set<unknown>)], state) : other.encode(value, state),
    decode(data, state) {
      if (!Array.isArray(data)) return other.decode(data, state);
      if (kind === 'set') return new Set(list.decode(data, state) as unknown[]);
      const odd = data.findIndex((entry) => !Array.isArray(entry) || entry.length !== 2);
      if (odd >= 0) fail('a map entry is [key, value]', [odd]);
      return new Map(list.decode(data, state) as [unknown, unknown][]);
    },
  };
}

type Fields = Record<string, unknown>;

export function objectCodec(shape: ObjectShape, side: Side, codecOf: (schema: Schema) => Codec): Codec {
  const other = otherwise('object', side);
  // A client tolerates fields that it does not know, even in a strict object.
  const isClosed = side === 'output' && shape.rest && shapeOf(shape.rest, side).kind === 'never';
  const rest = shape.rest && !isClosed ? codecOf(shape.rest) : undefined;
  const keepsUndefined = rest === anyCodec;
  const fields = Object.entries(shape.fields).map(([key, schema]) => {
    const kinds = membersOf(schema, side).map((member) => member.shape.kind);
    const optional = internalsOf(schema)[side === 'input' ? 'optin' : 'optout'] !== undefined;
    const mayBeUndefined = kinds.includes('undefined') || kinds.includes('any');
    const field = shapeOf(schema, side);
    return {
      key,
      codec: codecOf(schema),
      // `undefined` travels as an absent key, but zod wants the key of a field that is not optional.
      filled: mayBeUndefined && !optional,
      required: side === 'output' && !mayBeUndefined && !optional,
      // The parse that follows checks these, and they need no conversion.
      asIs: side === 'input' && /string|boolean/.test(field.kind) && !(field as { coerce?: boolean }).coerce,
      // Every object inherits `constructor` and its like, which must not be taken for the field.
      inherited: key in {},
    };
  });
  const decoded = fields.filter((field) => !field.asIs);
  const otherKeys = (object: object) =>
    Object.keys(object).filter((key) => !Object.hasOwn(shape.fields, key));

  const decodeKey = (
    data: Fields,
    key: string,
    codec: Codec,
    state: Parameters<Codec['decode']>[1],
  ): void => {
    const item = data[key];
    const value = at(key, codec.decode, item, state);
    // Only outside an object does `null` stand for `undefined`; here it stays, for the parse to refuse.
    if (item === null && value === undefined) {
      if (side === 'output') fail('unexpected null', [key]);
    } else if (value !== item) data[key] = value;
  };

  return {
    encode(value, state) {
      if (kindOf(value) !== 'object') {
        const data = other.encode(value, state);
        // The server would read a wrapper here as the object itself.
        return isWrapper(data) ? fail(`expected object, got ${kindOf(value)}`) : data;
      }
      const object = value as Fields;
      // With no prototype, a key named `__proto__` is a key like any other.
      const data: Fields = rest ? Object.create(null) : {};
      for (const { key, codec, inherited } of fields) {
        const item = inherited && !Object.hasOwn(object, key) ? undefined : object[key];
        if (item !== undefined) data[key] = at(key, codec.encode, item, state);
      }
      if (rest) {
        for (const key of otherKeys(object)) {
          if (keepsUndefined || object[key] !== undefined)
            data[key] = at(key, rest.encode, object[key], state);
        }
      }
      return data;
    },
    decode(data, state) {
      if (typeof data !== 'object' || data === null || Array.isArray(data)) return other.decode(data, state);
      const object = data as Fields;
      for (const { key, codec, filled, required, inherited } of decoded) {
        if (inherited ? Object.hasOwn(object, key) : object[key] !== undefined)
          decodeKey(object, key, codec, state);
        else if (required) fail('missing', [key]);
        else if (filled || inherited) object[key] = undefined;
      }
      if (rest) for (const key of otherKeys(object)) decodeKey(object, key, rest, state);
      return object;
    },
  };
}
