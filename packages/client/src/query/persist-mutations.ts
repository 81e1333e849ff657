import { RpcError } from '@farcall/shared';
import { labelOf, takesFiles } from '@farcall/shared/internal';
import type { Mutation, QueryClient } from '@tanstack/query-core';
import { type DeclaredMutation, declaredIn, keptOn } from './declared.js';
import type { AnyQueryClient } from './follow-live.js';
import { type MutationRecord, MutationRecords, type TextStorage } from './mutation-records.js';
import { pageCacheOf } from './page-cache.js';
import { mutationWithKey, type Run, runOf } from './run.js';

interface PersistOptions {
  /** Such as `localStorage`, which a browser's tabs may share: each mutation is an item of its own. */
  storage: TextStorage;
  /** Starts the name of each item. Put the user's id in it, or the next user sends what this one left. Default: `farcall`. */
  prefix?: string;
  /**
   * How long the server keeps a key, in ms. A mutation that was first sent longer ago is not sent again, since it
   * could run twice: it fails with `OutcomeUnknown`. Default: 24 hours, as the stores' `ttlMs`.
   */
  maxAgeMs?: number;
  /** Told of a mutation that could not be stored, as when the storage is full. It is still sent. Default: `console.error`. */
  onError?: (error: unknown) => void;
}

const DAY_MS = 24 * 60 * 60 * 1000;

/**
 * Stores each pending `retrySafe` mutation before it is sent, and resumes those that earlier pages left, in order and
 * under their keys. Call it after `setMutationDefaults`. A later call, as for the next user, takes over new mutations.
 *
 * @example
 * const { mutationKey, ...options } = queries.addTodo.mutationOptions({ retry: (_, error) => isTransient(error) });
 * queryClient.setMutationDefaults(mutationKey, options);
 * persistMutations(queryClient, { storage: localStorage });
 */
export function persistMutations(
  queryClient: AnyQueryClient,
  { storage, prefix = 'farcall', maxAgeMs = DAY_MS, onError = console.error }: PersistOptions,
): void {
  const client = queryClient as QueryClient;
  // From here on, a mutation has its key from the start, and a resumed one shows its patches.
  pageCacheOf(client);
  const records = new MutationRecords(storage, prefix);
  const inUse = keptOn(client.getMutationCache(), 'mutation-records', () => ({ records }));
  inUse.records = records;
  const stored = new WeakMap<Mutation, MutationRecord>();
  const left = records.readAll();
  let newest = left.at(-1);

  /** Gives whether it is stored. */
  function write(run: Run, record: MutationRecord): boolean {
    try {
      records.write(record);
      return true;
    } catch (error) {
      // That a file cannot be stored is no news.
      if (!takesFiles(run.declared.source.definition)) onError(error);
      return false;
    }
  }

  function keep(mutation: Mutation, run: Run, record: MutationRecord, isWritten: boolean): void {
    const keptAt = Date.now();
    stored.set(mutation, record);

    /** When it was first sent, by this tab or by another that has resumed it. */
    function noteFirstSend(): number {
      if (!isWritten) return Date.now();
      const shared = records.read(record.key);
      // Another tab has seen it to its end, at some time since.
      if (!shared) return keptAt;
      if (shared.sentAt !== undefined) return shared.sentAt;
      const sentAt = Date.now();
      write(run, { ...record, sentAt });
      return sentAt;
    }

    run.onSend = () => {
      if (!stored.has(mutation)) return;
      record.sentAt ??= noteFirstSend();
      if (Date.now() - record.sentAt <= maxAgeMs) return;
      const message = `${labelOf(run.declared.source)} was sent too long ago to be repeated. It may have been saved or not.`;
      throw new RpcError('OutcomeUnknown', { message });
    };
  }

  function keepNew(mutation: Mutation): void {
    const run = runOf(mutation);
    const record = run && recordOf(mutation, run, newest);
    if (!run || !record) return;
    newest = record;
    keep(mutation, run, record, write(run, record));
  }

  client.getMutationCache().subscribe(({ type, mutation }) => {
    if (type !== 'updated' && type !== 'removed') return;
    const record = stored.get(mutation);
    if (type === 'updated' && mutation.state.status === 'pending') {
      if (!record && inUse.records === records) keepNew(mutation);
    } else if (record) {
      stored.delete(mutation);
      records.remove(record);
    }
  });

  for (const record of left) {
    const mutation = mutationWithKey(client.getMutationCache(), record.key) ?? restore(client, record);
    const run = mutation && runOf(mutation);
    if (!mutation || !run) continue;
    // TanStack's own persister has brought it too, and has seen it to its end.
    if (mutation.state.status !== 'pending') {
      records.remove(record);
      continue;
    }
    keep(mutation, run, record, true);
    // Its `onError` tells of a failure.
    mutation.continue().catch(() => {});
  }
}

/** Without a key, it could not be sent again. One that TanStack's `hydrate` brought is kept by whoever stored it. */
function recordOf(
  mutation: Mutation,
  run: Run,
  previous: MutationRecord | undefined,
): MutationRecord | undefined {
  if (run.saved.key === undefined || run.isRestored) return undefined;
  const { mutationKey, scope, meta } = mutation.options;
  const { variables } = mutation.state;
  // It follows the one before it, even if the clock has been set back.
  const submittedAt = Math.max(mutation.state.submittedAt, previous?.submittedAt ?? 0);
  const order = (previous?.order ?? 0) + 1;
  return mutationKey && { key: run.saved.key, mutationKey, scope, meta, variables, submittedAt, order };
}

/** A record is left for another page if this one has no defaults for it. */
function restore(client: QueryClient, record: MutationRecord): Mutation | undefined {
  const { key, mutationKey, scope, meta, variables, submittedAt } = record;
  const cache = client.getMutationCache();
  const defaults = client.getMutationDefaults(mutationKey);
  if (!declaredIn<DeclaredMutation>(defaults, defaults.mutationFn)) return undefined;

  const state = {
    status: 'pending',
    isPaused: true,
    variables,
    submittedAt,
    context: undefined,
    data: undefined,
    error: null,
    failureCount: 0,
    failureReason: null,
    farcall: { v: 1, key },
  } as const;
  return cache.build<unknown, Error, unknown, unknown>(client, { mutationKey, scope, meta }, state);
}
