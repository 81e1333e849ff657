import { decodeAny, encodeAny } from './any-codec.js';
import { type Codec, fail } from './codec-types.js';
import type { ScalarKind, Side } from './shape.js';
import { isWrapper } from './superjson-wrapper.js';
import { readBigInt, readBytes, readDate, writeBase64 } from './text-forms.js';
import { kindOf } from './value-kind.js';

/**
 * The codec for a value that is not of the kind its schema names. An argument goes on as it is, so that the
 * server's parse can coerce it, catch it, or report it in the schema's own words. A result is an error,
 * because the client does not parse.
 */
export function otherwise(expected: string, side: Side): Codec {
  return {
    encode: encodeAny,
    decode: side === 'input' ? decodeAny : (data) => fail(`expected ${expected}, got ${kindOf(data)}`),
  };
}

export function scalarCodec(kind: ScalarKind | 'never', coerce: boolean | undefined, side: Side): Codec {
  const other = otherwise(kind, side);
  const asText = <Value>(write: (value: Value) => string, read: Codec['decode']): Codec => ({
    encode(value, state) {
      if (kindOf(value) !== kind || (kind === 'date' && Number.isNaN(Number(value))))
        return other.encode(value, state);
      return kind === 'bytes' && state.binary ? value : write(value as Value);
    },
    decode(data, state) {
      if (data == null || isWrapper(data)) return other.decode(data, state);
      const value = read(data, state);
      if (typeof value !== 'function') return value;
      // Coercion would round a large number, and read any number of digits out of an array.
      if (side === 'output' || (coerce && kind === 'bigint' && /number|object/.test(typeof data)))
        fail(value());
      return coerce ? data : value;
    },
  });

  switch (kind) {
    case 'date':
      return asText(
        (date: Date) => date.toISOString(),
        (data, state) => (state.readDate ?? readDate)(data),
      );
    case 'bigint':
      return asText(String, readBigInt);
    case 'bytes':
      return asText(writeBase64, readBytes);
    case 'undefined':
      return {
        encode: (value, state) => other.encode(value ?? null, state),
        decode: (data, state) => (data == null ? undefined : other.decode(data, state)),
      };
    default:
      return {
        encode: other.encode,
        decode(data, state) {
          if (kindOf(data) === kind) return data;
          // JSON has no infinities, so a literal one is wrapped.
          const value = kind === 'number' && isWrapper(data) ? decodeAny(data, state) : data;
          return kindOf(value) === kind || (side === 'input' && value !== data)
            ? value
            : other.decode(value, state);
        },
      };
  }
}
