import { ANY, shapeOnly } from './internals.js';
import type { Schema } from './schema.js';
import type { ArrayShape, ObjectShape, Shape } from './shape.js';

// Kept by pair, so that the intersection of two recursive schemas leads back to itself.
const pairs = new WeakMap<Schema, WeakMap<Schema, Schema>>();

function both(left: Schema, right: Schema | undefined): Schema {
  if (!right || left === right) return left;
  const withLeft = pairs.get(left) ?? new WeakMap<Schema, Schema>();
  const pair = withLeft.get(right) ?? shapeOnly({ type: 'intersection', left, right });
  pairs.set(left, withLeft.set(right, pair));
  return pair;
}

const bothOrEither = (left: Schema | undefined, right: Schema | undefined): Schema | undefined =>
  left ? both(left, right) : right;

/** The shape of a value that fits two schemas. */
export function intersect(left: Schema, right: Schema, shapeOf: (schema: Schema) => Shape): Shape {
  const a = shapeOf(left);
  const b = shapeOf(right);
  if (a.kind === 'union') return { kind: 'union', options: a.options.map((option) => both(option, right)) };
  if (b.kind === 'union') return { kind: 'union', options: b.options.map((option) => both(left, option)) };
  if (a.kind === 'any') return besideAny(b);
  if (b.kind === 'any') return besideAny(a);
  if (a.kind === 'codec' || b.kind === 'codec') return { kind: 'any' };
  if (a.kind !== b.kind) return { kind: 'never' };
  if (a.kind === 'object' && b.kind === 'object') return intersectObjects(a, b);
  if (a.kind === 'array' && b.kind === 'array') return intersectArrays(a, b);
  if (a.kind === 'set' || a.kind === 'map') return { kind: 'any' };
  return 'values' in b ? b : a;
}

/** The side that the schema cannot tell may bring keys of its own. */
const besideAny = (shape: Shape): Shape =>
  shape.kind === 'object' ? { ...shape, rest: shape.rest ?? ANY } : shape;

function intersectObjects(a: ObjectShape, b: ObjectShape): Shape {
  const fields = { ...b.fields };
  for (const [key, field] of Object.entries(a.fields))
    fields[key] = both(field, Object.hasOwn(fields, key) ? fields[key] : undefined);
  return { kind: 'object', fields, rest: bothOrEither(a.rest, b.rest) };
}

function intersectArrays(a: ArrayShape, b: ArrayShape): Shape {
  if (a.items.length || b.items.length) return { kind: 'any' };
  return { kind: 'array', items: [], rest: bothOrEither(a.rest, b.rest) };
}
