import type { BytesShape } from '../schema/shape.js';
import { encodeAny } from './encode-any.js';
import type { Encoder } from './encoding.js';

export const encodeDate: Encoder = (value, state) =>
  value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : encodeAny(value, state);

export const encodeBigInt: Encoder = (value, state) =>
  typeof value === 'bigint' ? `${value}` : encodeAny(value, state);

export const encodeUndefined: Encoder = (value, state) => encodeAny(value ?? null, state);

export function bytesEncoder({ form }: BytesShape): Encoder {
  return (value, state) => {
    if (!(value instanceof Uint8Array)) return encodeAny(value, state);
    return state.binary ? value : form.write(value);
  };
}
