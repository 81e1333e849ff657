import type { Schema } from '@farcall/shared';
import { internalsOf, membersOf, type Side } from '@farcall/shared/internal';
import type { $ZodType } from 'zod/v4/core';

/** Whether one of these layers takes `undefined` out of the schema that it wraps. */
export const rulesOutAbsence = (layers: Schema[], side: Side): boolean =>
  layers.some((layer) => {
    const { def } = internalsOf(layer);
    if (def.type !== 'default' && def.type !== 'prefault') return def.type === 'nonoptional';
    return side === 'output' && def.defaultValue !== undefined;
  });

/** Whether a value that by its shape could be `undefined` cannot be, as under `z.instanceof()`. */
export function isRequiredAfterAll(layers: Schema[], side: Side): boolean {
  const [schema] = layers;
  const kinds = schema ? membersOf(schema, side).map(({ shape }) => shape.kind) : [];
  if (rulesOutAbsence(layers, side)) return kinds.includes('undefined') || kinds.includes('any');
  // What the user's own code takes can only be found by asking it. What it gives cannot be found at all.
  return side === 'input' && kinds.includes('any') && !takesUndefined(schema as $ZodType);
}

function takesUndefined(schema: $ZodType): boolean {
  try {
    const done = schema._zod.run({ value: undefined, issues: [] }, { async: true });
    if (!(done instanceof Promise)) return !done.issues.length;
    done.catch(() => {});
  } catch {
    // Code that throws on `undefined` does not take it.
  }
  return false;
}
