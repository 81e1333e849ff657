import type { $ZodCodec, $ZodType, $ZodTypes } from 'zod/v4/core';
import type { Schema } from './schema.js';
import { kindOf, type ValueKind } from './value-kind.js';

/** Arguments travel as their schema's input; results, parsed by the server, as its output. */
export type Side = 'input' | 'output';

export type ScalarKind = Exclude<ValueKind, 'array' | 'set' | 'map' | 'object'>;

/** How bytes are written as text. `bytes()` brings it, so a contract with no bytes does not carry it. */
export interface BytesForm {
  write(bytes: Uint8Array): string;
  read(data: unknown): Uint8Array | undefined;
}

export interface ObjectShape {
  kind: 'object';
  fields: Record<string, Schema>;
  /** The schema of every other key's value. */
  rest?: Schema;
}

/** What is an array in JSON. Each item of a map is a tuple of its key and its value. */
export interface ListShape {
  kind: 'array' | 'set' | 'map';
  /** The first items of a tuple. */
  fields: readonly Schema[];
  rest?: Schema;
}

/**
 * What a schema is on the wire, one level deep. zod's forty types come down to these few, and the codec, the
 * serializer and the docs all read them, so they cannot disagree.
 */
export type Shape =
  | { kind: ScalarKind | 'any' | 'never'; values?: unknown[]; coerce?: boolean; form?: BytesForm }
  | ListShape
  | ObjectShape
  | { kind: 'union'; options: readonly Schema[] }
  | { kind: 'codec'; codec: $ZodCodec }
  | { kind: 'unsupported'; what: string };

export type Definition = $ZodTypes['_zod']['def'] & {
  farcallBytes?: BytesForm;
  farcallCodec?: $ZodCodec;
  coerce?: boolean;
};

/** The one place where our narrow `Schema` is read as what it is at run time. */
export const internalsOf = (schema: Schema) =>
  (schema as $ZodType)._zod as Omit<$ZodType['_zod'], 'def'> & { def: Definition; innerType: Schema };

/** A schema that exists only to be given to `shapeOf`. */
const madeUp = (def: object, values?: unknown[]) => ({ _zod: { def, values } }) as unknown as Schema;
const literal = (value: unknown): Schema => madeUp({ type: 'literal' }, [value]);
export const ANY = madeUp({ type: 'any' });

/** Remembers what `derive` gives for each side of a schema. */
export function derived<Made>(derive: (schema: Schema, side: Side) => Made): typeof derive {
  const known = { input: new WeakMap<Schema, Made>(), output: new WeakMap<Schema, Made>() };
  return (schema, side) =>
    known[side].get(schema) ?? (known[side].set(schema, derive(schema, side)).get(schema) as Made);
}

export const shapeOf = derived((schema, side): Shape => {
  const zod = internalsOf(schema);
  const { def } = zod;
  const isInput = side === 'input';
  if (def.farcallCodec) return { kind: 'codec', codec: def.farcallCodec };
  if (def.farcallBytes) return { kind: 'bytes', form: def.farcallBytes };

  switch (def.type) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'null':
    case 'undefined':
    case 'file':
    case 'never':
      return { kind: def.type, coerce: def.coerce };
    case 'void':
      return { kind: 'undefined' };
    case 'template_literal':
      return { kind: 'string' };
    case 'enum':
    case 'literal': {
      const values = [...(zod.values ?? [])];
      const [kind = 'never', other] = new Set(values.map(kindOf));
      return other ? { kind: 'union', options: values.map(literal) } : { kind: kind as ScalarKind, values };
    }
    case 'array':
      return { kind: 'array', fields: [], rest: def.element };
    case 'tuple':
      return { kind: 'array', fields: def.items, rest: def.rest ?? undefined };
    case 'set':
      return { kind: 'set', fields: [], rest: def.valueType };
    case 'map':
      return {
        kind: 'map',
        fields: [],
        rest: madeUp({ type: 'tuple', items: [def.keyType, def.valueType] }),
      };
    case 'object':
      return { kind: 'object', fields: def.shape, rest: def.catchall };
    case 'record':
      // A loose record passes other keys on unchecked, so the schema does not tell what a value is.
      return { kind: 'object', fields: {}, rest: def.mode === 'loose' ? ANY : def.valueType };
    case 'union':
      return { kind: 'union', options: def.options };
    case 'intersection':
      return intersect(def.left, def.right, side);
    case 'nullable':
      return { kind: 'union', options: [def.innerType, literal(null)] };
    case 'optional':
    case 'default':
    case 'prefault':
      return isInput || def.type === 'optional'
        ? { kind: 'union', options: [def.innerType, literal(undefined)] }
        : shapeOf(def.innerType, side);
    case 'success':
      return isInput ? shapeOf(def.innerType, side) : { kind: 'boolean' };
    case 'pipe':
      if (isInput) return shapeOf(def.in, side);
      return def.reverseTransform ? { kind: 'codec', codec: schema as $ZodCodec } : shapeOf(def.out, side);
    case 'function':
    case 'symbol':
    case 'promise':
      return { kind: 'unsupported', what: def.type };
    default: {
      // `lazy`, `catch`, `nonoptional` and `readonly` wrap a schema. For the others only the value can tell.
      const inner = zod.innerType ?? (def as { innerType?: Schema }).innerType;
      return inner ? shapeOf(inner, side) : { kind: 'any' };
    }
  }
});

// Kept by pair, so that the intersection of two recursive schemas leads back to itself.
const pairsWith = derived((left) => derived((right) => madeUp({ type: 'intersection', left, right })));

function intersect(left: Schema, right: Schema, side: Side): Shape {
  const both = (a: Schema | undefined, b: Schema | undefined): Schema =>
    a && b && a !== b ? pairsWith(a, side)(b, side) : ((a ?? b) as Schema);
  const a = shapeOf(left, side);
  const b = shapeOf(right, side);
  if (a.kind === 'union') return { kind: 'union', options: a.options.map((option) => both(option, right)) };
  if (b.kind === 'union') return { kind: 'union', options: b.options.map((option) => both(left, option)) };
  if (a.kind === 'any' || b.kind === 'any') {
    const told = a.kind === 'any' ? b : a;
    // The side that the schema cannot tell may bring keys of its own.
    return told.kind === 'object' ? { ...told, rest: told.rest ?? ANY } : told;
  }
  if (a.kind === 'codec' || b.kind === 'codec') return { kind: 'any' };
  if (a.kind !== b.kind) return { kind: 'never' };
  if (!('fields' in a && 'fields' in b)) return 'values' in b ? b : a;
  const rest = both(a.rest, b.rest);
  if (a.kind !== 'object')
    return a.kind !== 'array' || a.fields.length || b.fields.length ? { kind: 'any' } : { ...a, rest };
  const fields = { ...(b as ObjectShape).fields };
  for (const key in a.fields) fields[key] = both(a.fields[key], fields[key]);
  return { kind: 'object', fields, rest };
}
