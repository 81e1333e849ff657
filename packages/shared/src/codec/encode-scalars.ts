import type { BytesShape } from '../schema/shape.js';
import { isKind } from '../schema/value-kind.js';
import { encodeAny } from './encode-any.js';
import type { Encoder } from './encoding.js';

export const encodeDate: Encoder = (value, state) =>
  isKind(value, 'date') && !Number.isNaN(value.getTime()) ? value.toISOString() : encodeAny(value, state);

export const encodeBigInt: Encoder = (value, state) =>
  typeof value === 'bigint' ? `${value}` : encodeAny(value, state);

export const encodeUndefined: Encoder = (value, state) => encodeAny(value ?? null, state);

export function bytesEncoder({ form }: BytesShape): Encoder {
  return (value, state) => {
    if (!isKind(value, 'bytes')) return encodeAny(value, state);
    return state.binary ? value : form.write(value);
  };
}
