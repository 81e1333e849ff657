import * as z from 'zod/mini';
import { type FunctionDefinition, stream } from './functions.js';

/** One event of an `invalidations()` stream. It never holds data or arguments. */
export interface Invalidation {
  /** Names such as `Todos.getTodos`. With `null`, any query may have changed. */
  queries: string[] | null;
  /** The event's id, to resume from. */
  position: string;
  /** Streams with the same audience carry the same events, so the tabs of a browser can share one. */
  audience: string;
}

export type InvalidationsDefinition = FunctionDefinition<
  'stream',
  [],
  z.ZodMiniType<Invalidation, Invalidation>,
  Record<never, never>,
  never
>;

/**
 * Declares the stream that tells clients which queries have changed. The server's `createLive` implements it.
 *
 * @example
 * defineApi('Todos', { getTodos, addTodo, changes: invalidations() });
 */
export function invalidations(
  options: Pick<FunctionDefinition, 'summary' | 'description' | 'deprecated'> & {
    meta?: FunctionDefinition['meta'];
  } = {},
): InvalidationsDefinition {
  const described = <S extends z.ZodMiniType>(schema: S, description: string): S => {
    z.globalRegistry.add(schema, { description });
    return schema;
  };
  const yields = z.object({
    queries: described(z.nullable(z.array(z.string())), 'The queries to load afresh. `null` is all of them.'),
    position: described(z.string(), "The event's id, to resume from."),
    audience: described(z.string(), 'The same for all streams that carry the same events.'),
  });
  return stream({ summary: 'Hear which queries have changed', ...options, yields });
}
