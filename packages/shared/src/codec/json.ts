import type { Schema } from '../schema/schema.js';
import type { Side } from '../schema/shape.js';
import { convertChild } from './codec-error.js';
import { encoderFor } from './encoder.js';
import type { Encoding } from './encoding.js';

/** Writes encoded data as JSON text. `state` is the one that the data was encoded with. */
export function toJson(data: unknown, state: Encoding): string {
  if (!state.negativeZero) return JSON.stringify(data);
  const mark = `${Math.random()}${Math.random()}`;
  return JSON.stringify(data, (_key, item) => (Object.is(item, -0) ? mark : item)).replaceAll(
    `"${mark}"`,
    '-0',
  );
}

export function encodeJson(schema: Schema, side: Side, value: unknown): string {
  const state: Encoding = {};
  return toJson(encoderFor(schema, side)(value, state), state);
}

/** Encodes the declared arguments, less those left out at the end. */
export function encodeArguments(
  schemas: readonly Schema[],
  args: readonly unknown[],
  state: Encoding,
): unknown[] {
  let count = schemas.length;
  while (count && args[count - 1] === undefined) count--;
  return schemas
    .slice(0, count)
    .map((schema, index) => convertChild(index, encoderFor(schema, 'input'), args[index], state));
}
