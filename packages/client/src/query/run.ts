import { RpcError } from '@farcall/shared';
import { labelOf, type Target, targetsOfCall } from '@farcall/shared/internal';
import type { Mutation, MutationCache, MutationFunctionContext } from '@tanstack/query-core';
import { randomKey } from '../core/random-key.js';
import { type DeclaredMutation, declaredMutation, keptOn } from './declared.js';
import { prepareToPersist, type Saved, savedIn, variablesOf } from './saved-mutation.js';
import { builtInCodec } from './untyped-codec.js';

/** One `mutate()`, through all its attempts. */
export class Run {
  saved: Saved;
  /** For its variables, if they are persisted. */
  codec = builtInCodec();
  /** It was persisted by an earlier page, which may have sent it. */
  readonly isRestored: boolean;
  /** Its mutation was under way when it was first met, so its function may have been called without it. */
  readonly isMetLate: boolean;
  /** How often its call has been made, and how often that has reached the transport. */
  calls = 0;
  sends = 0;
  /** When it was last sent. */
  sentAt: number | undefined;
  /** A time by which the server had made the change, once that is known. */
  committedAt: number | undefined;
  hasFailed = false;
  /** Its mutation was taken from the cache while it was pending, as when the user changes. */
  isDropped = false;
  /** Told before each call, and each of its attempts. It throws to stop them. */
  onSend: (() => void) | undefined;
  /** Told when it has failed for good, before the user's `onError` is. */
  onFailure: ((error: unknown) => void) | undefined;

  /** It has no `mutation` where a function of the user's calls ours. */
  constructor(
    readonly declared: DeclaredMutation,
    readonly mutation?: Mutation,
  ) {
    const restored = mutation && savedIn(mutation);
    this.isRestored = restored !== undefined;
    this.isMetLate = mutation?.state.status === 'pending';
    this.saved = restored ?? { v: 1 };
    if (declared.source.definition.retrySafe) this.saved.key ??= randomKey();
  }

  get isOpen(): boolean {
    return this.committedAt === undefined && !this.hasFailed;
  }

  get mayBeCommitted(): boolean {
    return this.calls > 0 || this.isRestored;
  }

  /** An earlier attempt has ended with no answer, and may have made the change long ago. */
  get isInDoubt(): boolean {
    return this.isRestored || this.sends > 1 || Boolean(this.mutation?.state.failureCount);
  }

  /** What it may change, while its result is not known. One that cannot be resumed changes nothing. */
  get targets(): Target[] {
    const { v, variables } = this.saved;
    if (v !== 1 || variables === 'lost' || (variables && !this.codec)) return [];
    const { api, definition } = this.declared.source;
    return targetsOfCall(api, definition, this.argumentsOf(this.mutation?.state.variables));
  }

  /** It throws to stop a call, or one of its attempts. */
  beforeSend(): void {
    // A retry would go out in the next user's name.
    if (this.isDropped && (this.calls > 1 || this.sends > 0)) throw new RpcError('Aborted');
    this.onSend?.();
  }

  /** `mutate` takes a sole argument as it is, and several as an array. */
  argumentsOf(given: unknown): unknown[] {
    const variables = variablesOf(this, given);
    const { args } = this.declared.source.definition;
    if (args.length > 1) return (variables ?? []) as unknown[];
    return args.length ? [variables] : [];
  }
}

/** TanStack gives all the attempts of one `mutate()` the same context. It holds a run for each of our functions. */
export const runsIn = (context: MutationFunctionContext): Map<string, Run> =>
  keptOn(context, 'runs', () => new Map());

/** The run of a mutation, if it is one of ours. From the first time on, its state is fit to be persisted. */
export function runOf(mutation: Mutation): Run | undefined {
  const declared = declaredMutation(mutation);
  if (!declared) return undefined;
  const run = keptOn(mutation, 'run', () => introduce(mutation, new Run(declared, mutation)));
  prepareToPersist(mutation, run);
  return run;
}

/** The first mutation in the cache that has this idempotency key. */
export const mutationWithKey = (cache: MutationCache, key: string): Mutation | undefined =>
  cache.getAll().find((mutation) => runOf(mutation)?.saved.key === key);

/**
 * TanStack does not tell a mutation function which mutation it runs for, and many mutations share one object of
 * options. So this one gets options of its own, which stay so when its observer sets new ones.
 */
function introduce(mutation: Mutation, run: Run): Run {
  const ownOptions = (given: Mutation['options']): Mutation['options'] => {
    const { mutationFn, onError } = given;
    if (!mutationFn) return given;
    return {
      ...given,
      farcall: () => run.declared,
      mutationFn(variables, context) {
        runsIn(context).set(labelOf(run.declared.source), run);
        return mutationFn(variables, context);
      },
      onError(error, ...more) {
        run.onFailure?.(error);
        return onError?.(error, ...more);
      },
    } as Mutation['options'];
  };
  const setOptions = mutation.setOptions.bind(mutation);
  mutation.setOptions = (options) => setOptions(ownOptions(options));
  mutation.options = ownOptions(mutation.options);
  return run;
}
