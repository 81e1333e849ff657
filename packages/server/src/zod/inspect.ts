// What the docs and the samples ask of a schema, beyond its shape and its rules.
import type { Schema } from '@farcall/shared';
import { internalsOf } from '@farcall/shared/internal';
import { $ZodAsyncError, type $ZodType, safeParse } from 'zod/v4/core';

interface RecordParts {
  key: Schema;
  value: Schema;
  /** Keys that do not fit `key` are passed on unchecked. */
  isLoose: boolean;
  /** The keys of a record that must have them all, such as one keyed by an enum. */
  requiredKeys: string[] | undefined;
}

export function recordPartsOf(schema: Schema): RecordParts | undefined {
  const { def } = internalsOf(schema);
  if (def.type !== 'record') return undefined;
  const keys = def.partial ? undefined : def.keyType._zod.values;
  return {
    key: def.keyType,
    value: def.valueType,
    isLoose: def.mode === 'loose',
    requiredKeys: keys && [...keys].map(String),
  };
}

/** The schemas that these layers pipe a value into. */
export const pipeTargetsOf = (layers: readonly Schema[]): Schema[] =>
  layers.map(internalsOf).flatMap(({ def }) => (def.type === 'pipe' ? [def.out] : []));

export const isTransform = (schema: Schema): boolean => internalsOf(schema).def.type === 'transform';

/** The name of the class of a `z.instanceof`. */
export const classNameOf = (schema: Schema): string | undefined =>
  (internalsOf(schema).bag.Class as { name?: string } | undefined)?.name;

/** Whether the schema takes a value, as far as can be told without waiting. */
export function seemsToTake(schema: Schema, value: unknown): boolean {
  try {
    return safeParse(schema as $ZodType, value).success;
  } catch (error) {
    // An async refinement cannot be asked here.
    return error instanceof $ZodAsyncError;
  }
}
