import type { Schema } from '../schema/schema.js';
import type { CodecShape, Shape, Side } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { planUnion } from '../schema/union-plan.js';
import { runCodec } from '../schema/zod-codec.js';
import { fail } from './codec-error.js';
import { encodeAny } from './encode-any.js';
import { arrayEncoder, mapEncoder, setEncoder } from './encode-lists.js';
import { objectEncoder } from './encode-object.js';
import { bytesEncoder, encodeBigInt, encodeDate, encodeUndefined } from './encode-scalars.js';
import { unionEncoder } from './encode-union.js';
import { type Encoder, refusingCycles } from './encoding.js';

const known = { input: new WeakMap<Shape, Encoder>(), output: new WeakMap<Shape, Encoder>() };

/** The encoder of one side of a schema. It is made once, of closures, so it works where `eval` is forbidden. */
export function encoderFor(schema: Schema, side: Side): Encoder {
  const shape = shapeOf(schema, side);
  const found = known[side].get(shape);
  if (found) return found;
  // A recursive schema meets this stand-in while its own encoder is being built.
  const standIn = refusingCycles((value, state) => encoder(value, state));
  known[side].set(shape, standIn);
  const encoder = build(schema, shape, side);
  known[side].set(shape, encoder);
  return encoder;
}

function build(schema: Schema, shape: Shape, side: Side): Encoder {
  const encoderOf = (child: Schema): Encoder => encoderFor(child, side);
  switch (shape.kind) {
    case 'date':
      return encodeDate;
    case 'bigint':
      return encodeBigInt;
    case 'undefined':
      return encodeUndefined;
    case 'bytes':
      return bytesEncoder(shape);
    case 'array':
      return arrayEncoder(shape.items.map(encoderOf), shape.rest && encoderOf(shape.rest));
    case 'set':
      return setEncoder(encoderOf(shape.item));
    case 'map':
      return mapEncoder(encoderOf(shape.key), encoderOf(shape.value));
    case 'object':
      return objectEncoder(shape, side, encoderOf);
    case 'union':
      return unionEncoder(planUnion(schema, side), encoderOf);
    case 'codec':
      return codecEncoder(shape);
    default:
      return encodeAny;
  }
}

function codecEncoder({ codec, onWire }: CodecShape): Encoder {
  const encodeInput = encoderFor(onWire, 'input');
  return (value, state) => {
    // Refinements are the server's business: it runs them when it reads an argument or parses a result.
    const input = runCodec(codec, value, { direction: 'backward', skipChecks: true });
    return input ? encodeInput(input.value, state) : fail('not valid for its codec');
  };
}
