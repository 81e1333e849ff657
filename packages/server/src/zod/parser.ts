import type { Issue, Schema } from '@farcall/shared';
import { internalsOf } from '@farcall/shared/internal';
import { type $ZodType, compile, type ParsePayload } from 'zod/v4/core';
import { bounded } from './bounded-schema.js';
import { errorMap, issuesOf } from './issues.js';
import { someInside } from './layers.js';

/** What a parser returns for a value that breaks its schema. */
export class Invalid {
  constructor(readonly issues: Issue[]) {}
}

/** Returns the parsed value or `Invalid`, in a promise only if the schema really waited for something. */
type Parser = (value: unknown) => unknown;

const parsers = new WeakMap<Schema, Parser>();

export function parserFor(schema: Schema): Parser {
  let parser = parsers.get(schema);
  if (!parser) {
    parser = buildParser(schema);
    parsers.set(schema, parser);
  }
  return parser;
}

function buildParser(schema: Schema): Parser {
  // A compiled parser cannot wait, and runs everything again to describe a failure. So a schema that holds the
  // user's own functions is interpreted: they may be async, and they must run once.
  const async = someInside(schema, runsUserCode);
  const runner: $ZodType = async ? bounded(schema) : compile(bounded(schema));
  return (value) => {
    const done = runner._zod.run({ value, issues: [] }, { async, error: errorMap });
    return done instanceof Promise ? done.then(settle) : settle(done);
  };
}

function settle({ value, issues }: ParsePayload): unknown {
  return issues.length ? new Invalid(issuesOf(issues)) : value;
}

function runsUserCode(schema: Schema): boolean {
  const { def } = internalsOf(schema);
  // The only function of `bytes()` is ours.
  const isCustom =
    !def.farcallBytes && (def.type === 'custom' || (def as { check?: string }).check === 'custom');
  return isCustom || 'transform' in def;
}
