import type { FunctionDefinition } from '../contract/functions.js';
import type { Schema } from '../contract/schema.js';
import { codecFor } from './codec-for.js';
import { at, type Encoding } from './codec-types.js';
import type { Side } from './shape.js';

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
  return toJson(codecFor(schema, side).encode(value, state), state);
}

/** Encodes the declared arguments, less those left out at the end. */
export function encodeArguments(
  definition: FunctionDefinition,
  args: readonly unknown[],
  state: Encoding,
): unknown[] {
  const schemas = [...definition.args];
  while (schemas.length && args[schemas.length - 1] === undefined) schemas.pop();
  return schemas.map((schema, index) => at(index, codecFor(schema, 'input').encode, args[index], state));
}
