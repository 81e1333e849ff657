// The rule of conflicts, for the server and for a page that can tell before it asks.
import type { TodoFields } from './schemas.js';

type Some = { [Name in keyof TodoFields]?: TodoFields[Name] | undefined };

/** The changed fields that now hold neither what they held `before` the edit nor what it wants. */
export function conflictsOf(current: TodoFields, changes: Some, before: Some): (keyof TodoFields)[] {
  const names = Object.keys(changes) as (keyof TodoFields)[];
  return names.filter(
    (name) =>
      changes[name] !== undefined && current[name] !== before[name] && current[name] !== changes[name],
  );
}
