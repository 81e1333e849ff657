import { type Issue, RpcError, type Schema } from '@farcall/shared';
import { internalsOf } from '@farcall/shared/internal';
import type { $ZodType, ParsePayload } from 'zod/v4/core';
// As a whole, since importing `compile` by name from an older zod would fail before we could say what is wrong.
import * as core from 'zod/v4/core';
import { bounded } from './bounded-schema.js';
import { type ExplainKind, errorMapWith, issuesOf } from './issues.js';
import { runsUserCode, someInside } from './layers.js';
import { WaitBudget } from './wait-budget.js';

/** What a parser returns for a value that breaks its schema. */
export class Invalid {
  constructor(readonly issues: Issue[]) {}
}

/** Returns the parsed value or `Invalid`, in a promise only if the schema really waited for something. */
export type Parser = (value: unknown, budget?: WaitBudget) => unknown;

const UNLIMITED = new WaitBudget(Number.POSITIVE_INFINITY);

interface Runner {
  schema: $ZodType;
  async: boolean;
}

const runners = new WeakMap<Schema, Runner>();

function runnerFor(schema: Schema): Runner {
  let runner = runners.get(schema);
  if (!runner) {
    // A compiled parser cannot wait, and runs everything again to describe a failure. So a schema that holds the
    // user's own functions is interpreted: they may be async, and they must run once.
    const async = someInside(schema, runsUserCode);
    const isInterpreted = async || someInside(schema, mergesManyKeys);
    runner = { async, schema: isInterpreted ? bounded(schema) : core.compile(bounded(schema)) };
    runners.set(schema, runner);
  }
  return runner;
}

export function parserFor(given: Schema, explain?: ExplainKind): Parser {
  const { schema, async } = runnerFor(given);
  const error = errorMapWith(explain);
  const settle = ({ value, issues }: ParsePayload, budget: WaitBudget): unknown => {
    // Asked here, since a `.catch()` on the way out would swallow an issue.
    if (budget.isSpent) throw new RpcError('PayloadTooLarge', { message: budget.refusal });
    return issues.length ? new Invalid(issuesOf(issues, error)) : value;
  };
  return (value, budget = UNLIMITED) => {
    const context = { async, error, budget };
    const done = schema._zod.run({ value, issues: [] }, context);
    return done instanceof Promise ? done.then((payload) => settle(payload, budget)) : settle(done, budget);
  };
}

/** A compiled intersection takes quadratic time where both its sides keep keys that the schema does not list. */
function mergesManyKeys(schema: Schema): boolean {
  const { def } = internalsOf(schema);
  return def.type === 'intersection' && [def.left, def.right].every((side) => someInside(side, keepsAnyKey));
}

function keepsAnyKey(schema: Schema): boolean {
  const { def } = internalsOf(schema);
  return /^(record|any|unknown)$/.test(def.type) || (def.type === 'object' && def.catchall !== undefined);
}
