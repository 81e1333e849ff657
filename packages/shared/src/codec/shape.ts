import type { $ZodCodec, $ZodType, $ZodTypes } from 'zod/v4/core';
import type { Schema } from '../contract/schema.js';
import { kindOf, type ValueKind } from './value-kind.js';

/** Arguments travel as their schema's input; results, parsed by the server, as its output. */
export type Side = 'input' | 'output';

export type ScalarKind = Exclude<ValueKind, 'array' | 'set' | 'map' | 'object'>;

export interface ObjectShape {
  kind: 'object';
  fields: Record<string, Schema>;
  /** The schema of every other key's value. */
  rest?: Schema;
}

/**
 * What a schema is on the wire, one level deep. zod's forty types come down to these few, and the codec, the
 * serializer and the docs all read them, so they cannot disagree.
 */
export type Shape =
  | { kind: ScalarKind | 'any' | 'never'; values?: unknown[]; coerce?: boolean }
  | { kind: 'array'; items: readonly Schema[]; rest?: Schema }
  | { kind: 'set'; item: Schema }
  | { kind: 'map'; key: Schema; value: Schema }
  | ObjectShape
  | { kind: 'union'; options: readonly Schema[] }
  | { kind: 'codec'; codec: $ZodCodec }
  | { kind: 'unsupported'; what: string };

export type Definition = $ZodTypes['_zod']['def'] & {
  farcallBytes?: true;
  farcallCodec?: $ZodCodec;
  coerce?: boolean;
};

/** The one place where our narrow `Schema` is read as what it is at run time. */
export const internalsOf = (schema: Schema) =>
  (schema as $ZodType)._zod as Omit<$ZodType['_zod'], 'def'> & { def: Definition; innerType: Schema };

/** A schema that exists only to be given to `shapeOf`. */
const madeUp = (def: object, values?: unknown[]) => ({ _zod: { def, values } }) as unknown as Schema;
const literal = (value: unknown): Schema => madeUp({ type: 'literal' }, [value]);
const ANY = madeUp({ type: 'any' });
const known = { input: new WeakMap<Schema, Shape>(), output: new WeakMap<Schema, Shape>() };

export function shapeOf(schema: Schema, side: Side): Shape {
  let shape = known[side].get(schema);
  if (!shape) {
    shape = readShape(schema, side);
    known[side].set(schema, shape);
  }
  return shape;
}

function readShape(schema: Schema, side: Side): Shape {
  const zod = internalsOf(schema);
  const { def } = zod;
  const or = (inner: Schema, value: unknown): Shape => ({ kind: 'union', options: [inner, literal(value)] });
  if (def.farcallCodec) return { kind: 'codec', codec: def.farcallCodec };
  if (def.farcallBytes) return { kind: 'bytes' };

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
    case 'literal':
      return literalShape([...(zod.values ?? [])]);
    case 'array':
      return { kind: 'array', items: [], rest: def.element };
    case 'tuple':
      return { kind: 'array', items: def.items, rest: def.rest ?? undefined };
    case 'set':
      return { kind: 'set', item: def.valueType };
    case 'map':
      return { kind: 'map', key: def.keyType, value: def.valueType };
    case 'object':
      return { kind: 'object', fields: def.shape, rest: def.catchall };
    case 'record':
      // A loose record passes other keys on unchecked, so the schema does not tell what a value is.
      return { kind: 'object', fields: {}, rest: def.mode === 'loose' ? ANY : def.valueType };
    case 'union':
      return { kind: 'union', options: def.options };
    case 'intersection':
      return intersect(def.left, def.right, side);
    case 'optional':
      return or(def.innerType, undefined);
    case 'nullable':
      return or(def.innerType, null);
    case 'default':
    case 'prefault':
    case 'catch':
      return side === 'input' && def.type !== 'catch'
        ? or(def.innerType, undefined)
        : shapeOf(def.innerType, side);
    case 'success':
      return side === 'input' ? shapeOf(def.innerType, side) : { kind: 'boolean' };
    case 'nonoptional':
    case 'readonly':
      return shapeOf(def.innerType, side);
    case 'lazy':
      return shapeOf(zod.innerType, side);
    case 'pipe':
      if (side === 'input') return shapeOf(def.in, side);
      return def.reverseTransform ? { kind: 'codec', codec: schema as $ZodCodec } : shapeOf(def.out, side);
    case 'any':
    case 'unknown':
    case 'custom':
    case 'transform':
    case 'nan':
      return { kind: 'any' };
    default:
      return { kind: 'unsupported', what: def.type };
  }
}

function literalShape(values: unknown[]): Shape {
  const [kind = 'never', other] = new Set(values.map(kindOf));
  return other ? { kind: 'union', options: values.map(literal) } : { kind: kind as ScalarKind, values };
}

// Kept by pair, so that the intersection of two recursive schemas leads back to itself.
const pairs = new WeakMap<Schema, Map<Schema, Schema>>();

function both(left: Schema | undefined, right: Schema | undefined): Schema {
  if (!left || !right || left === right) return (left ?? right) as Schema;
  const ofLeft = pairs.get(left) ?? new Map<Schema, Schema>();
  const pair = ofLeft.get(right) ?? madeUp({ type: 'intersection', left, right });
  pairs.set(left, ofLeft.set(right, pair));
  return pair;
}

function intersect(left: Schema, right: Schema, side: Side): Shape {
  const a = shapeOf(left, side);
  const b = shapeOf(right, side);
  if (a.kind === 'unsupported') return a;
  if (b.kind === 'unsupported') return b;
  if (a.kind === 'union') return { kind: 'union', options: a.options.map((option) => both(option, right)) };
  if (b.kind === 'union') return { kind: 'union', options: b.options.map((option) => both(left, option)) };
  if (a.kind === 'any' || b.kind === 'any') {
    const told = a.kind === 'any' ? b : a;
    // The side that the schema cannot tell may bring keys of its own.
    return told.kind === 'object' ? { ...told, rest: told.rest ?? ANY } : told;
  }
  if (a.kind === 'object' && b.kind === 'object') {
    const fields = { ...b.fields };
    for (const key in a.fields) fields[key] = both(a.fields[key], fields[key]);
    return { kind: 'object', fields, rest: both(a.rest, b.rest) };
  }
  if (a.kind === 'array' && b.kind === 'array' && !a.items.length && !b.items.length) {
    return { ...a, rest: both(a.rest, b.rest) };
  }
  if (a.kind === 'codec' || b.kind === 'codec') return { kind: 'any' };
  if (a.kind !== b.kind) return { kind: 'never' };
  return childrenOf(a).length ? { kind: 'any' } : 'values' in b ? b : a;
}

function childrenOf(shape: Shape): [label: string, child: Schema | undefined][] {
  switch (shape.kind) {
    case 'array':
      return [...Object.entries(shape.items), ['*', shape.rest]];
    case 'object':
      return [...Object.entries(shape.fields), ['*', shape.rest]];
    case 'set':
      return [['*', shape.item]];
    case 'map':
      return Object.entries({ key: shape.key, value: shape.value });
    case 'union':
      return shape.options.map((option) => ['', option]);
    default:
      return [];
  }
}

/** Visits each shape that can appear on the wire under `schema` once, with a path that leads to it. */
export function forEachShape(
  schema: Schema,
  side: Side,
  path: string,
  visit: (shape: Shape, path: string) => void,
  seen = new Set<Shape>(),
): void {
  const shape = shapeOf(schema, side);
  if (seen.has(shape)) return;
  seen.add(shape);
  visit(shape, path);
  if (shape.kind === 'codec') forEachShape(shape.codec, 'input', path, visit, seen);
  for (const [label, child] of childrenOf(shape)) {
    if (child) forEachShape(child, side, label ? `${path}.${label}` : path, visit, seen);
  }
}
