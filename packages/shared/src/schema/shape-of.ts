import type { $ZodCodec } from 'zod/v4/core';
import { ANY, internalsOf, shapeOnly } from './internals.js';
import { intersect } from './intersection.js';
import { memoizeBySide } from './memoize.js';
import type { Schema } from './schema.js';
import type { CodecShape, ScalarShape, Shape, Side } from './shape.js';
import { kindOf } from './value-kind.js';

const literal = (value: unknown): Schema => shapeOnly({ type: 'literal' }, { values: [value] });

/** The shape of one side of a schema. It is the same object each time. */
export const shapeOf: (schema: Schema, side: Side) => Shape = memoizeBySide((schema, side): Shape => {
  const { def, values } = internalsOf(schema);
  const isInput = side === 'input';
  if (def.farcallCodec) return codecShape(def.farcallCodec);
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
    case 'literal':
      return literalShape([...(values ?? [])]);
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
      if (def.mode === 'loose') return { kind: 'object', fields: {}, rest: ANY };
      return { kind: 'object', fields: {}, rest: def.valueType, restIsPartial: !takesEveryKey(def.keyType) };
    case 'union':
      return { kind: 'union', options: def.options };
    case 'intersection':
      return intersect(def.left, def.right, (half) => shapeOf(half, side));
    case 'nullable':
      return { kind: 'union', options: [def.innerType, literal(null)] };
    case 'optional':
      return optionalShape(def.innerType);
    case 'default':
    case 'prefault':
      return isInput ? optionalShape(def.innerType) : shapeOf(def.innerType, side);
    case 'success':
      return isInput ? shapeOf(def.innerType, side) : { kind: 'boolean' };
    case 'pipe':
      if (isInput) return shapeOf(def.in, side);
      return def.reverseTransform ? codecShape(schema as $ZodCodec) : shapeOf(def.out, side);
    case 'lazy':
      return shapeOf(internalsOf(schema).innerType, side);
    case 'catch':
    case 'nonoptional':
    case 'readonly':
      return shapeOf(def.innerType, side);
    case 'function':
    case 'symbol':
    case 'promise':
      return { kind: 'unsupported', what: def.type };
    default:
      return { kind: 'any', isTransformed: def.type === 'transform' };
  }
});

function takesEveryKey(key: Schema): boolean {
  const { def } = internalsOf(key);
  return def.type === 'string' && !('format' in def) && !def.checks?.length;
}

const optionalShape = (inner: Schema): Shape => ({ kind: 'union', options: [inner, literal(undefined)] });

function literalShape(values: unknown[]): Shape {
  const [kind = 'never', anotherKind] = new Set(values.map(kindOf));
  if (anotherKind) return { kind: 'union', options: values.map(literal) };
  // A literal is always a scalar.
  return { kind: kind as ScalarShape['kind'], values };
}

const codecShape = (codec: $ZodCodec): CodecShape => ({
  kind: 'codec',
  codec,
  onWire: codec._zod.def.in,
  held: codec._zod.def.out,
});
