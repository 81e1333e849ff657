import { internalsOf } from './internals.js';
import type { Schema } from './schema.js';

/** What a schema's `.catch()` gives for a value, also from inside wrappers such as `.optional()`. */
export function fallbackOf(schema: Schema): ((input: unknown) => unknown) | undefined {
  const { def, innerType } = internalsOf(schema);
  if (def.type === 'catch')
    return (input) => def.catchValue({ input, value: input, issues: [], error: { issues: [] } });
  const inner = 'innerType' in def ? def.innerType : innerType;
  return inner && fallbackOf(inner);
}
