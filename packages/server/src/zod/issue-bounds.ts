import type { ParsePayload } from 'zod/v4/core';
import { MAX_ISSUES } from './max-issues.js';
import { afterParse, type Run, stopped } from './runs.js';

const STOPPED = 'Too many issues. The rest was not checked.';

function cutIssues(payload: ParsePayload): ParsePayload {
  const { issues } = payload;
  if (issues.length < MAX_ISSUES || (issues.length === MAX_ISSUES && issues.at(-1)?.message === STOPPED))
    return payload;
  issues.length = MAX_ISSUES - 1;
  return stopped(payload, STOPPED);
}

/** Lets no more issues out of a parse than are reported. */
export const cutting =
  (inner: Run): Run =>
  (payload, context) =>
    afterParse(inner(payload, context), cutIssues);

/** Stops the items of one container once it has enough issues. */
export class ItemBound {
  #current: ParsePayload | undefined;
  #issuesOfItems = 0;

  /** `keysMayPass` is for a record in an intersection, whose issues about keys the other side may forgive. */
  constructor(private readonly keysMayPass: boolean) {}

  readonly aroundContainer = (inner: Run): Run => {
    const run: Run = (payload, context) => {
      const outer = this.#current;
      const outerCount = this.#issuesOfItems;
      this.#current = payload;
      this.#issuesOfItems = 0;
      try {
        return inner(payload, context);
      } finally {
        this.#current = outer;
        this.#issuesOfItems = outerCount;
      }
    };
    return this.keysMayPass ? run : cutting(run);
  };

  // The loop is left to run out: a throw would leave zod's record of recursive values half written.
  readonly aroundItem =
    (inner: Run): Run =>
    (payload, context) => {
      const current = this.#current;
      if (!current) return inner(payload, context);
      if (this.keysMayPass) return this.#runValue(inner, payload, context);
      if (current.issues.length < MAX_ISSUES) return inner(payload, context);
      cutIssues(current);
      return payload;
    };

  #runValue(inner: Run, ...[payload, context]: Parameters<Run>): ReturnType<Run> {
    if (this.#issuesOfItems >= MAX_ISSUES) return payload;
    const parsed = inner(payload, context);
    if (parsed instanceof Promise) return parsed;
    this.#issuesOfItems += parsed.issues.length;
    return this.#issuesOfItems < MAX_ISSUES ? parsed : stopped(parsed, STOPPED);
  }
}
