// What one `mutate()` must keep through TanStack's own retries, and through being persisted while it is paused.
import { decodeAny, encodeAny } from '@farcall/shared/internal';
import type { Mutation, MutationFunctionContext } from '@tanstack/query-core';
import { randomKey } from '../core/random-key.js';

/** It is kept in a persisted mutation's state, under `farcall`. */
interface Saved {
  v: 1;
  /** The idempotency key, for a `retrySafe` mutation. */
  key?: string;
  /** What JSON has made of the variables. */
  variables?: 'encoded' | 'lost';
}

type State = Mutation['state'] & { farcall?: Saved };

/** Our mutation functions, and whether each is `retrySafe`. */
export const mutationFunctions = new WeakMap<object, boolean>();

const records = new WeakMap<Mutation | MutationFunctionContext, Saved>();
const started = new WeakSet<Mutation>();

function recordOf(mutation: Mutation, needsKey: boolean): Saved {
  const record = records.get(mutation) ?? (mutation.state as State).farcall ?? { v: 1 };
  if (needsKey) record.key ??= randomKey();
  records.set(mutation, record);
  return record;
}

/** The key and the variables of an attempt. TanStack gives all the attempts of one `mutate()` the same context. */
export function attemptOf(
  mutationFn: object,
  variables: unknown,
  context: MutationFunctionContext,
): { key: string | undefined; variables: unknown } {
  const record = records.get(context) ?? firstRecord(mutationFn, variables, context);
  records.set(context, record);
  if (record.v !== 1 || record.variables === 'lost')
    throw new Error(
      'This mutation cannot be resumed: its arguments, such as a file, could not be persisted.',
    );
  return { key: record.key, variables: record.variables ? decodedCopy(variables) : variables };
}

/** A context does not name its mutation. Those that wait with the same variables are alike, so any of them will do. */
function firstRecord(mutationFn: object, variables: unknown, context: MutationFunctionContext): Saved {
  const { client, mutationKey } = context;
  const mutation = client
    .getMutationCache()
    .findAll({ mutationKey, status: 'pending' })
    .find((each) => !started.has(each) && Object.is(each.state.variables, variables));
  const needsKey = mutationFunctions.get(mutationFn) ?? false;
  if (!mutation) return { v: 1, key: needsKey ? randomKey() : undefined };
  started.add(mutation);
  return recordOf(mutation, needsKey);
}

/** Copied first, since decoding works in place and the data may be needed again. */
export const decodedCopy = (data: unknown): unknown => decodeAny(copyOf(data));

function copyOf(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(copyOf);
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, copyOf(value)]));
}

/** `dehydrate` hands on a mutation's state as it is, so the state itself is taught to survive JSON. */
export function prepareToPersist(mutation: Mutation): void {
  const needsKey = mutationFunctions.get(mutation.options.mutationFn ?? mutation);
  if (needsKey === undefined) return;
  const record = recordOf(mutation, needsKey);
  const state: State = Object.assign(mutation.state, { farcall: record });
  const toJSON = (): State => {
    if (record.variables) return { ...state };
    try {
      return {
        ...state,
        variables: encodeAny(state.variables, {}),
        farcall: { ...record, variables: 'encoded' },
      };
    } catch {
      return { ...state, variables: undefined, farcall: { ...record, variables: 'lost' } };
    }
  };
  Object.defineProperty(state, 'toJSON', { value: toJSON, configurable: true });
}
