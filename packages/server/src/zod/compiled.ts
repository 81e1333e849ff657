import type { Schema } from '@farcall/shared';
import { internalsOf } from '@farcall/shared/internal';
import type { $ZodType } from 'zod/v4/core';
// As a whole, since importing `compile` by name from an older zod would fail before we could say what is wrong.
import * as core from 'zod/v4/core';
import { bounded } from './bounded-schema.js';
import { childrenOf, notableFunctionOf, runsUserCode, someInside } from './layers.js';
import { withRun } from './runs.js';
import { LEAVE } from './user-calls.js';

/** The fastest form of a schema that holds none of the user's code. It turns to the interpreter by itself. */
export const compiledPlain = (schema: Schema): $ZodType =>
  someInside(schema, mergesManyKeys) ? bounded(schema) : core.compile(bounded(schema));

/** The compiled form of a schema with the user's code, if it can have one. It throws `LEAVE` for a wrong value. */
export function compiledWithUserCode(schema: Schema): $ZodType | undefined {
  if (someInside(schema, (inner) => mergesManyKeys(inner) || cannotBeReplayed(inner))) return undefined;
  const leaving = withRun(bounded(schema), () => () => {
    throw LEAVE;
  });
  const compiled = core.compile(leaving);
  return compiled === leaving ? undefined : compiled;
}

function cannotBeReplayed(schema: Schema): boolean {
  if (runsUserCode(schema)) return !notableFunctionOf(schema);
  const { def } = internalsOf(schema);
  // An overwrite may change the caller's own object, and would then do so twice.
  if (def.type !== 'string' && def.checks?.some((check) => check._zod.def.check === 'overwrite')) return true;
  // These go on after a failure, and there the two parsers would call the user's functions in different orders.
  const goesOn =
    def.type === 'union'
      ? !('discriminator' in def) || 'unionFallback' in def
      : !KEEPS_ORDER.test(`${def.type}`);
  return goesOn && childrenOf(schema).some((child) => someInside(child, runsUserCode));
}

const KEEPS_ORDER =
  /^(string|number|bigint|boolean|date|enum|literal|file|object|array|tuple|set|optional|nullable|default|prefault|nonoptional|readonly|pipe)$/;

/** A compiled intersection takes quadratic time where both its sides keep keys that the schema does not list. */
function mergesManyKeys(schema: Schema): boolean {
  const { def } = internalsOf(schema);
  return def.type === 'intersection' && [def.left, def.right].every((side) => someInside(side, keepsAnyKey));
}

function keepsAnyKey(schema: Schema): boolean {
  const { def } = internalsOf(schema);
  return /^(record|any|unknown)$/.test(def.type) || (def.type === 'object' && def.catchall !== undefined);
}
