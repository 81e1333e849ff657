import { type Issue, RpcError, type Schema } from '@farcall/shared';
import type { $ZodType, ParsePayload } from 'zod/v4/core';
import { bounded } from './bounded-schema.js';
import { compiled } from './compiled.js';
import { type ExplainKind, errorMapWith } from './error-map.js';
import { issuesOf } from './issues.js';
import { mayWait, someInside } from './layers.js';
import { WaitBudget } from './wait-budget.js';

/** What a parser returns for a value that breaks its schema. */
export class Invalid {
  constructor(readonly issues: Issue[]) {}
}

/** Returns the parsed value or `Invalid`, in a promise only if the schema really waited for something. */
export type Parser = (value: unknown, budget?: WaitBudget) => unknown;

/** What is run in a schema's place. It follows from the schema alone, and is made once since compiling is slow. */
interface Prepared {
  readonly runnable: $ZodType;
  readonly async: boolean;
}

const preparedBySchema = new WeakMap<Schema, Prepared>();

function prepare(schema: Schema): Prepared {
  let prepared = preparedBySchema.get(schema);
  if (!prepared) {
    prepared = { runnable: compiled(schema, bounded(schema)), async: someInside(schema, mayWait) };
    preparedBySchema.set(schema, prepared);
  }
  return prepared;
}

export function parserFor(schema: Schema, explain?: ExplainKind): Parser {
  const { runnable, async } = prepare(schema);
  const error = errorMapWith(explain);

  function valueOrInvalid({ value, issues }: ParsePayload, budget: WaitBudget): unknown {
    // Asked here, since a `.catch()` on the way out would swallow an issue.
    if (budget.isSpent) throw new RpcError('PayloadTooLarge', { message: budget.refusal });
    if (issues.length) return new Invalid(issuesOf(issues, error));
    return value;
  }

  return (value, budget = new WaitBudget(Number.POSITIVE_INFINITY)) => {
    const context = { async, error, budget };
    const parsed = runnable._zod.run({ value, issues: [] }, context);
    if (parsed instanceof Promise) return parsed.then((payload) => valueOrInvalid(payload, budget));
    return valueOrInvalid(parsed, budget);
  };
}
