import { fallbackOf } from '../schema/fallback.js';
import { membersOf } from '../schema/members.js';
import type { Schema } from '../schema/schema.js';
import type { Side } from '../schema/shape.js';
import { CodecError } from './codec-error.js';
import type { Decoder } from './decoding.js';

/**
 * Applies a schema's `.catch()` where no parse follows. That is how an old client outlives a new case of a union,
 * or a new value of an enum.
 */
export function withFallback(schema: Schema, side: Side, decode: Decoder): Decoder {
  const fallback = fallbackOf(schema);
  if (!fallback) return decode;
  const allows = (each: Schema, value: unknown, depth: number): boolean =>
    membersOf(each, side).some(({ shape }) => {
      if ('values' in shape) return shape.values?.includes(value);
      // The literal fields of an object tell which case of a union it is.
      const fields = shape.kind === 'object' && !depth ? Object.entries(shape.fields) : [];
      return fields.every(([key, field]) => allows(field, Object(value)[key], 1));
    });
  return (data, state) => {
    try {
      const value = decode(data, state);
      return allows(schema, value, 0) ? value : fallback(data);
    } catch (error) {
      if (error instanceof CodecError) return fallback(data);
      throw error;
    }
  };
}
