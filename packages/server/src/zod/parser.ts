import { type Issue, RpcError, type Schema } from '@farcall/shared';
import type { $ZodErrorMap, ParsePayload } from 'zod/v4/core';
import { bounded } from './bounded-schema.js';
import { compiledPlain, compiledWithUserCode } from './compiled.js';
import { type ExplainKind, errorMapWith, issuesOf } from './issues.js';
import { runsUserCode, someInside } from './layers.js';
import type { Parsed } from './runs.js';
import { UserCalls } from './user-calls.js';
import { WaitBudget } from './wait-budget.js';

/** What a parser returns for a value that breaks its schema. */
export class Invalid {
  constructor(readonly issues: Issue[]) {}
}

/** Returns the parsed value or `Invalid`, in a promise only if the schema really waited for something. */
export type Parser = (value: unknown, budget?: WaitBudget) => unknown;

const UNLIMITED = new WaitBudget(Number.POSITIVE_INFINITY);

type Runner = (value: unknown, error: $ZodErrorMap, budget: WaitBudget) => Parsed;

const runners = new WeakMap<Schema, Runner>();

function runnerFor(schema: Schema): Runner {
  const runner =
    runners.get(schema) ?? (someInside(schema, runsUserCode) ? userCodeRunner : plainRunner)(schema);
  runners.set(schema, runner);
  return runner;
}

function plainRunner(schema: Schema): Runner {
  const compiled = compiledPlain(schema);
  return (value, error, budget) => {
    const context = { async: false, error, budget };
    return compiled._zod.run({ value, issues: [] }, context);
  };
}

/** The user's functions may be async, and must run once. */
function userCodeRunner(schema: Schema): Runner {
  const interpreted = bounded(schema);
  let compiled = compiledWithUserCode(schema);
  // A function that is not `async` may still give a promise, and will do so again. Only a parse shows that.
  let hasPassed = false;
  return (value, error, budget) => {
    const context = { async: true, error, budget };
    const interpret = (): Parsed => interpreted._zod.run({ value, issues: [] }, context);
    if (compiled && hasPassed) {
      const calls = new UserCalls();
      const parsed = calls.note(() => compiled?._zod.run({ value, issues: [] }, { async: false }));
      if (calls.hasWaited) compiled = undefined;
      return parsed ?? calls.replay(interpret);
    }
    const parsed = interpret();
    if (parsed instanceof Promise) compiled = undefined;
    else hasPassed = !parsed.issues.length;
    return parsed;
  };
}

export function parserFor(schema: Schema, explain?: ExplainKind): Parser {
  const run = runnerFor(schema);
  const error = errorMapWith(explain);
  const settle = ({ value, issues }: ParsePayload, budget: WaitBudget): unknown => {
    // Asked here, since a `.catch()` on the way out would swallow an issue.
    if (budget.isSpent) throw new RpcError('PayloadTooLarge', { message: budget.refusal });
    return issues.length ? new Invalid(issuesOf(issues, error)) : value;
  };
  return (value, budget = UNLIMITED) => {
    const done = run(value, error, budget);
    return done instanceof Promise ? done.then((payload) => settle(payload, budget)) : settle(done, budget);
  };
}
