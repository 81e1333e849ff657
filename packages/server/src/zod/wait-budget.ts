import { type Run, stopped } from './runs.js';

export const DEFAULT_ASYNC_CHECKS = 100_000;

/** zod starts all the async checks of a value at once, and each takes about a kilobyte until it is done. */
export class WaitBudget {
  #waits = 0;

  constructor(private readonly limit: number) {}

  get isSpent(): boolean {
    return this.#waits > this.limit;
  }

  get refusal(): string {
    return `The arguments need more than ${this.limit} async checks (limits.asyncChecks). Send fewer at a time.`;
  }

  spend(): void {
    this.#waits++;
  }
}

/** Counts a parse that waits, and starts none once the budget is spent. */
export const counting =
  (inner: Run): Run =>
  (payload, context) => {
    const ours: { async?: boolean; budget?: WaitBudget } = context;
    // `z.property` starts a parse of its own, with a new context.
    ours.budget ??= new WaitBudget(DEFAULT_ASYNC_CHECKS);
    const { budget } = ours;
    if (budget.isSpent) return stopped(payload, budget.refusal);
    const parsed = inner(payload, context);
    if (parsed instanceof Promise) budget.spend();
    return parsed;
  };
