import type { Schema } from '@farcall/shared';
import { internalsOf, isSchema, type Side } from '@farcall/shared/internal';
import { type $ZodType, type GlobalMeta, globalRegistry } from 'zod/v4/core';

export const metaOf = (schema: Schema): GlobalMeta => globalRegistry.get(schema as $ZodType) ?? {};

function innerOf(schema: Schema, side: Side): Schema | undefined {
  const { def, innerType } = internalsOf(schema);
  if (def.farcallCodec) return undefined;
  switch (def.type) {
    case 'lazy':
      return innerType;
    case 'readonly':
    case 'nonoptional':
    case 'catch':
      return def.innerType;
    case 'default':
    case 'prefault':
      return side === 'output' ? def.innerType : undefined;
    case 'success':
      return side === 'input' ? def.innerType : undefined;
    case 'pipe':
      if (side === 'input') return def.in;
      return def.reverseTransform ? undefined : def.out;
    default:
      return undefined;
  }
}

/** A schema and those that it wraps without changing their shape, outermost first. Each may add rules. */
export function layersOf(schema: Schema, side: Side): Schema[] {
  const inner = innerOf(schema, side);
  return inner ? [schema, ...layersOf(inner, side)] : [schema];
}

/** The schemas and checks directly inside a schema or a check. */
export function childrenOf(schema: Schema): Schema[] {
  const { def } = internalsOf(schema);
  // Read by descriptor: `defaultValue` is a getter that calls the user's function.
  const children: unknown[] = Object.values(Object.getOwnPropertyDescriptors(def)).flatMap(
    ({ value }) => value,
  );
  if (def.type === 'lazy') children.push(internalsOf(schema).innerType);
  if (def.type === 'object') children.push(def.catchall);
  // The fields of an object, or of the check `z.properties`.
  if ('shape' in def) children.push(...Object.values(def.shape));
  return children.filter(isSchema);
}

/** Whether `test` holds for the schema, or for any schema or check inside it. */
export function someInside(
  schema: Schema,
  test: (inner: Schema) => boolean,
  seen = new Set<Schema>(),
): boolean {
  if (seen.has(schema)) return false;
  seen.add(schema);
  return test(schema) || childrenOf(schema).some((child) => someInside(child, test, seen));
}

/** Whether this very schema or check calls a function of the user's, which may be async. */
export function runsUserCode(schema: Schema): boolean {
  const { def } = internalsOf(schema);
  // The only function of `bytes()` is ours.
  const isCustom =
    !def.farcallBytes && (def.type === 'custom' || (def as { check?: string }).check === 'custom');
  return isCustom || 'transform' in def;
}

/** Whether a function may have a say in the parse: the user's code, or that of `.overwrite()` or a string format. */
export const mayCallUser = (schema: Schema): boolean =>
  someInside(schema, (inner) => {
    const { def } = internalsOf(inner);
    return runsUserCode(inner) || 'tx' in def || ('fn' in def && 'format' in def);
  });

/** The key of the user's function in a `.refine()` or a `.transform()`, unless it is declared `async`. */
export function notableFunctionOf(schema: Schema): 'fn' | 'transform' | undefined {
  const { def, bag } = internalsOf(schema);
  const { fn, transform, when } = def as { fn?: unknown; transform?: unknown; when?: unknown };
  const isPlain = (given: unknown): boolean => typeof given === 'function' && given.constructor === Function;
  if (def.type === 'transform') return isPlain(transform) && !def.checks?.length ? 'transform' : undefined;
  // `z.instanceof` has a function too, but checks by another.
  return def.type === 'custom' && isPlain(fn) && !when && !bag.Class && !def.checks?.length
    ? 'fn'
    : undefined;
}

/** Whether a second parse could change what the first has given. */
export const transforms = (schema: Schema): boolean =>
  someInside(schema, (inner) => /^(pipe|transform|success)$/.test(internalsOf(inner).def.type));

/** Whether what a sender gives differs from what a receiver gets. */
export const sidesDiffer = (schema: Schema): boolean =>
  someInside(schema, (inner) => {
    const { def } = internalsOf(inner);
    return Boolean(def.coerce) || /^(default|prefault|catch|pipe|transform|success)$/.test(def.type);
  });
