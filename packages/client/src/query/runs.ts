import { labelOf } from '@farcall/shared/internal';
import type { MutationFunctionContext } from '@tanstack/query-core';
import type { DeclaredMutation } from './declared.js';
import { Run, runsIn } from './run.js';
import { prepareToPersist } from './saved-mutation.js';

/** The pending mutations of a page. */
export class Runs {
  readonly pending = new Set<Run>();
  /** Runs that began before their mutation could be told from others, each with those that it may be. */
  readonly #unplaced = new Map<Run, Run[]>();

  /** The run that an attempt belongs to. */
  begin(declared: DeclaredMutation, context: MutationFunctionContext): Run {
    const label = labelOf(declared.source);
    const run = runsIn(context).get(label) ?? this.#firstOfPage(declared, context);
    runsIn(context).set(label, run);
    run.calls++;
    this.#place();
    return run;
  }

  /**
   * A mutation is introduced to its function only once the cache has been met, and this very call may be the first
   * meeting. Its mutation is then among those that are free to run and have not.
   */
  #firstOfPage(declared: DeclaredMutation, { mutationKey }: MutationFunctionContext): Run {
    const candidates = [...this.pending].filter(
      (run) =>
        labelOf(run.declared.source) === labelOf(declared.source) &&
        run.isMetLate &&
        !run.calls &&
        !run.mutation?.state.isPaused,
    );
    // A restored mutation has a key array of its own.
    const restored = candidates.find(
      (run) => run.isRestored && run.mutation?.options.mutationKey === mutationKey,
    );
    if (restored) return restored;
    const fresh = candidates.filter((run) => !run.isRestored);
    if (fresh.length === 1 && fresh[0]) return fresh[0];
    const run = new Run(declared);
    if (fresh.length) this.#unplaced.set(run, fresh);
    return run;
  }

  /** Once all the others have begun, the one that is left is known, and is given the key that was sent for it. */
  #place(): void {
    for (const [run, candidates] of this.#unplaced) {
      const [left, another] = candidates.filter((each) => !each.calls);
      if (another) continue;
      this.#unplaced.delete(run);
      if (!left?.mutation) continue;
      left.saved = run.saved;
      left.calls = run.calls;
      prepareToPersist(left.mutation, left);
    }
  }

  /** Whether a run is queued behind one that has its answer, and is pending only for its callbacks or a refresh. */
  isBehindAnswered({ mutation }: Run): boolean {
    const scope = mutation?.options.scope?.id;
    if (scope === undefined || !mutation?.state.isPaused) return false;
    return [...this.pending].some((other) => !other.isOpen && other.mutation?.options.scope?.id === scope);
  }
}
