// When a query waits for a pending mutation of its own page.
import { onAbort, throwIfAborted } from '@farcall/shared/internal';
import type { Query } from '@tanstack/query-core';
import type { Contracts } from './contracts.js';
import type { Patches } from './patches.js';
import type { Run } from './run.js';
import type { Runs } from './runs.js';

/** The longest that a refresh waits for a mutation. */
export const HOLD_MS = 3000;

/** The same for one that is being retried, where its patch might show twice. */
const DOUBT_MS = 30_000;

export class Holds {
  readonly #sleepers = new Set<() => void>();

  constructor(
    private readonly runs: Runs,
    private readonly contracts: Contracts,
    private readonly patches: Patches,
  ) {}

  /** Whether a refresh should wait, so that one round serves it and the mutation. `isAwaited` is by another mutation. */
  holdsRefresh(query: Query, isAwaited: boolean): boolean {
    return this.#openRuns().some((run) => {
      if (isAwaited && this.runs.isBehindAnswered(run)) return false;
      return this.patches.areOn(query, run) || this.#invalidates(run, query);
    });
  }

  /**
   * Keeps back an answer that came while a mutation was pending, where showing it could flicker. If the mutation
   * succeeds meanwhile, the fetch starts over and `signal` aborts.
   */
  async holdAnswer(query: Query, answer: unknown, since: number, signal: AbortSignal): Promise<void> {
    while (true) {
      throwIfAborted(signal);
      const until = Math.max(0, ...this.#openRuns().map((run) => this.#heldUntil(run, query, answer, since)));
      if (until <= Date.now()) return;
      await this.#sleep(until - Date.now(), signal);
    }
  }

  /** A mutation has ended, or has its answer. */
  review(): void {
    for (const wake of this.#sleepers) wake();
  }

  #heldUntil(run: Run, query: Query, answer: unknown, since: number): number {
    const from = Math.max(since, run.sentAt ?? 0);
    const isRefresh = query.state.data !== undefined && !query.state.fetchMeta?.fetchMore;
    if (this.patches.areOn(query, run)) {
      if (!run.mayBeCommitted || !this.patches.wouldDouble(run, query, answer)) return 0;
      if (this.runs.isBehindAnswered(run)) return 0;
      // With nothing to show meanwhile, the wait does not start anew at each attempt.
      if (!isRefresh) return since + HOLD_MS;
      return run.isInDoubt ? since + DOUBT_MS : from + HOLD_MS;
    }
    // Its `onMutate` may have put a value into the cache, which the answer would take back.
    if (!isRefresh || !run.mutation?.options.onMutate || this.runs.isBehindAnswered(run)) return 0;
    return this.#invalidates(run, query) ? Math.min(from + HOLD_MS, since + 2 * HOLD_MS) : 0;
  }

  #openRuns(): Run[] {
    return [...this.runs.pending].filter((run) => run.isOpen);
  }

  #invalidates(run: Run, query: Query): boolean {
    return this.contracts.isTargeted(query, run.declared.source.keyPrefix, run.targets);
  }

  #sleep(ms: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        stopListening();
        this.#sleepers.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, ms);
      const stopListening = onAbort(signal, wake);
      this.#sleepers.add(wake);
    });
  }
}
