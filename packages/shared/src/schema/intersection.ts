// zod parses a value with both sides of an intersection, and merges the two results at every depth. A key that
// only one side refuses is allowed. The shape here must hold whatever that merge can give.
import { ANY, internalsOf, shapeOnly } from './internals.js';
import type { Schema } from './schema.js';
import type { ArrayShape, ObjectShape, Shape } from './shape.js';

type ShapeOf = (schema: Schema) => Shape;

// Kept by pair, so that the intersection of two recursive schemas leads back to itself.
const pairs = new WeakMap<Schema, WeakMap<Schema, Schema>>();

function both(left: Schema, right: Schema | undefined): Schema {
  if (!right || left === right) return left;
  const withLeft = pairs.get(left) ?? new WeakMap<Schema, Schema>();
  const [a, b] = [internalsOf(left), internalsOf(right === ANY ? left : right)];
  const optional = { optin: a.optin && b.optin, optout: a.optout && b.optout };
  const pair = withLeft.get(right) ?? shapeOnly({ type: 'intersection', left, right }, optional);
  pairs.set(left, withLeft.set(right, pair));
  return pair;
}

/** The shape of a value that fits two schemas. */
export function intersect(left: Schema, right: Schema, shapeOf: ShapeOf): Shape {
  const a = shapeOf(left);
  const b = shapeOf(right);
  if (a.kind === 'union') return { kind: 'union', options: a.options.map((option) => both(option, right)) };
  if (b.kind === 'union') return { kind: 'union', options: b.options.map((option) => both(left, option)) };
  if (a.kind === 'any') return besideAny(b, a.isTransformed, shapeOf);
  if (b.kind === 'any') return besideAny(a, b.isTransformed, shapeOf);
  if (a.kind === 'codec' || b.kind === 'codec') return { kind: 'any' };
  if (a.kind !== b.kind) return { kind: 'never' };
  if (a.kind === 'object' && b.kind === 'object') return intersectObjects(a, b, shapeOf);
  if (a.kind === 'array' && b.kind === 'array') return intersectArrays(a, b);
  if (a.kind === 'set' || a.kind === 'map') return { kind: 'any' };
  return 'values' in b ? b : a;
}

/** A schema for a value that another side may have added keys to. */
function withMoreKeys(schema: Schema, shapeOf: ShapeOf): Schema {
  const hasKeys = (shape: Shape): boolean =>
    shape.kind === 'union'
      ? shape.options.map(shapeOf).some(hasKeys)
      : ['object', 'array'].includes(shape.kind);
  const { def } = internalsOf(schema);
  const hasThemAlready = def.type === 'intersection' && def.right === ANY;
  return !hasThemAlready && hasKeys(shapeOf(schema)) ? both(schema, ANY) : schema;
}

/** The side that the schema cannot tell may bring keys of its own. A transform may even make new ones. */
function besideAny(shape: Shape, isTransformed: boolean | undefined, shapeOf: ShapeOf): Shape {
  if (shape.kind === 'object') {
    const told = { ...shape, restIsPartial: shape.restIsPartial || isTransformed };
    return intersectObjects(told, { kind: 'object', fields: {}, rest: ANY }, shapeOf);
  }
  if (shape.kind !== 'array') return shape;
  const items = shape.items.map((item) => withMoreKeys(item, shapeOf));
  return { kind: 'array', items, rest: shape.rest && withMoreKeys(shape.rest, shapeOf) };
}

function intersectObjects(a: ObjectShape, b: ObjectShape, shapeOf: ShapeOf): Shape {
  const isOpen = ({ rest }: ObjectShape): boolean => !!rest && shapeOf(rest).kind !== 'never';
  const fields: Record<string, Schema> = {};
  for (const [key, field] of Object.entries({ ...b.fields, ...a.fields })) {
    const other = Object.hasOwn(a.fields, key) ? b : a;
    if (Object.hasOwn(other.fields, key)) fields[key] = both(field, other.fields[key]);
    else fields[key] = isOpen(other) ? withMoreKeys(field, shapeOf) : field;
  }
  if (!a.rest || !b.rest || !isOpen(a) || !isOpen(b)) {
    const { rest, restIsPartial } = isOpen(a) || !b.rest ? a : b;
    return { kind: 'object', fields, rest, restIsPartial };
  }
  const rest = restOfBoth(a.rest, b.rest, [b.restIsPartial && a.rest, a.restIsPartial && b.rest]);
  return { kind: 'object', fields, rest, restIsPartial: a.restIsPartial && b.restIsPartial };
}

/** A key may be known to both sides, or to one `alone`. */
function restOfBoth(a: Schema, b: Schema, alone: (Schema | false | undefined)[]): Schema {
  const options = alone.filter((rest) => !!rest);
  if (options.includes(ANY)) return ANY;
  return options.length ? shapeOnly({ type: 'union', options: [both(a, b), ...options] }) : both(a, b);
}

function intersectArrays(a: ArrayShape, b: ArrayShape): Shape {
  if (a.items.length || b.items.length) return { kind: 'any' };
  return { kind: 'array', items: [], rest: a.rest ? both(a.rest, b.rest) : b.rest };
}
