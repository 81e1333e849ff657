import type { Schema } from './schema.js';
import type { Side } from './shape.js';

type BySide<Made> = (schema: Schema, side: Side) => Made;

/** Remembers what `make` gives for each side of a schema. */
export function memoizeBySide<Made extends object>(make: BySide<Made>): BySide<Made> {
  const known = { input: new WeakMap<Schema, Made>(), output: new WeakMap<Schema, Made>() };
  return (schema, side) => {
    let made = known[side].get(schema);
    if (!made) {
      made = make(schema, side);
      known[side].set(schema, made);
    }
    return made;
  };
}
