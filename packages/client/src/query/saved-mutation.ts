// What one `mutate()` must keep through being persisted.
import type { Mutation } from '@tanstack/query-core';
import type { UntypedCodec } from './untyped-codec.js';

/** It is kept in a mutation's state, under `farcall`. */
export interface Saved {
  v: 1;
  /** The idempotency key, for a `retrySafe` mutation. */
  key?: string;
  /** What JSON has made of the variables. */
  variables?: 'encoded' | 'lost';
}

type State = Mutation['state'] & { farcall?: Saved };

export const savedIn = ({ state }: Mutation): Saved | undefined => (state as State).farcall;

/** What a run has of this. Both may be replaced while it lasts. */
interface Saving {
  readonly saved: Saved;
  readonly codec: UntypedCodec | undefined;
}

/** The variables as they were given. It throws where they could not be persisted. */
export function variablesOf({ saved, codec }: Saving, variables: unknown): unknown {
  if (saved.v === 1 && !saved.variables) return variables;
  if (!codec)
    throw new Error('To resume a persisted mutation, give the QueryClient `hydration` as default options.');
  if (saved.v !== 1 || saved.variables === 'lost')
    throw new Error(
      'This mutation cannot be resumed: its arguments, such as a file, could not be persisted.',
    );
  return codec.decode(variables);
}

/** `dehydrate` hands on a mutation's state as it is, so the state itself is taught to survive JSON. */
export function prepareToPersist(mutation: Mutation, run: Saving): void {
  const { saved } = run;
  const state: State = Object.assign(mutation.state, { farcall: saved });
  const toJSON = (): State => {
    // TanStack resumes only what is paused. With its key, one that was in flight is safe to send again.
    const isPaused = state.isPaused || (state.status === 'pending' && saved.key !== undefined);
    if (saved.variables || !run.codec) return { ...state, isPaused };
    try {
      const variables = run.codec.encode(state.variables);
      return { ...state, isPaused, variables, farcall: { ...saved, variables: 'encoded' } };
    } catch {
      return { ...state, isPaused, variables: undefined, farcall: { ...saved, variables: 'lost' } };
    }
  };
  Object.defineProperty(state, 'toJSON', { value: toJSON, configurable: true });
}
