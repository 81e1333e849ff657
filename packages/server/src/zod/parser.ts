import type { Issue, Schema } from '@farcall/shared';
import { internalsOf } from '@farcall/shared/internal';
import { type $ZodType, compile, type ParsePayload } from 'zod/v4/core';
import { bounded } from './bounded-schema.js';
import { type ExplainKind, errorMapWith, issuesOf } from './issues.js';
import { someInside } from './layers.js';

/** What a parser returns for a value that breaks its schema. */
export class Invalid {
  constructor(readonly issues: Issue[]) {}
}

/** Returns the parsed value or `Invalid`, in a promise only if the schema really waited for something. */
export type Parser = (value: unknown) => unknown;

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
    runner = { async, schema: async ? bounded(schema) : compile(bounded(schema)) };
    runners.set(schema, runner);
  }
  return runner;
}

export function parserFor(given: Schema, explain?: ExplainKind): Parser {
  const { schema, async } = runnerFor(given);
  const error = errorMapWith(explain);
  const settle = ({ value, issues }: ParsePayload): unknown =>
    issues.length ? new Invalid(issuesOf(issues, error)) : value;
  return (value) => {
    const done = schema._zod.run({ value, issues: [] }, { async, error });
    return done instanceof Promise ? done.then(settle) : settle(done);
  };
}

function runsUserCode(schema: Schema): boolean {
  const { def } = internalsOf(schema);
  // The only function of `bytes()` is ours.
  const isCustom =
    !def.farcallBytes && (def.type === 'custom' || (def as { check?: string }).check === 'custom');
  return isCustom || 'transform' in def;
}
