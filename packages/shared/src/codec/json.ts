import type { FunctionDefinition } from '../contract/functions.js';
import type { Schema } from '../schema/schema.js';
import type { Side } from '../schema/shape.js';
import { type Encoding, encode } from './encode.js';
import { replaceItems } from './replace-items.js';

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
  return toJson(encode(schema, side, value, state), state);
}

/** Encodes the declared arguments, less those left out at the end. */
export function encodeArguments(
  definition: FunctionDefinition,
  args: readonly unknown[],
  state: Encoding,
): unknown[] {
  const given = args.slice(0, definition.args.length);
  while (given.length && given.at(-1) === undefined) given.pop();
  return replaceItems(given, (arg, index) =>
    encode(definition.args[index as number] as Schema, 'input', arg, state),
  );
}
