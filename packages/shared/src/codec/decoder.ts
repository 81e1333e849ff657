import { isOptionalKey } from '../schema/absence.js';
import type { Schema } from '../schema/schema.js';
import type { CodecShape, Shape, Side } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { planUnion } from '../schema/union-plan.js';
import { runCodec } from '../schema/zod-codec.js';
import { fail } from './codec-error.js';
import { withFallback } from './decode-catch.js';
import { arrayDecoder, mapDecoder, setDecoder } from './decode-lists.js';
import { objectDecoder } from './decode-object.js';
import { unionDecoder } from './decode-union.js';
import type { Decoder, Receiver } from './decoding.js';

type DecoderFor = (schema: Schema, side: Side) => Decoder;

/** Gives a receiver its decoders. Each is made once, of closures, so it works where `eval` is forbidden. */
export function decodersOf(receiver: Receiver): DecoderFor {
  const known = { input: new WeakMap<Shape, Decoder>(), output: new WeakMap<Shape, Decoder>() };
  return function decoderFor(schema, side) {
    const shape = shapeOf(schema, side);
    let decoder = known[side].get(shape);
    if (!decoder) {
      // A recursive schema meets this stand-in while its own decoder is being built.
      known[side].set(shape, (data, state) => decoder?.(data, state));
      decoder = build(schema, side, receiver, decoderFor);
      known[side].set(shape, decoder);
    }
    return receiver.parses ? decoder : withFallback(schema, side, decoder);
  };
}

function build(schema: Schema, side: Side, receiver: Receiver, decoderFor: DecoderFor): Decoder {
  const shape = shapeOf(schema, side);
  const decoderOf = (child: Schema): Decoder => decoderFor(child, side);
  // A client tolerates what a strict object does not know, and leaves it alone.
  const restDecoder = (rest: Schema | undefined): Decoder | undefined =>
    rest && (receiver.parses || shapeOf(rest, side).kind !== 'never') ? decoderOf(rest) : undefined;

  switch (shape.kind) {
    case 'array': {
      const items = shape.items.map((item) => ({
        decode: decoderOf(item),
        isOptional: isOptionalKey(item, side),
      }));
      return arrayDecoder(items, restDecoder(shape.rest), receiver);
    }
    case 'set':
      return setDecoder(decoderOf(shape.item), receiver);
    case 'map':
      return mapDecoder(decoderOf(shape.key), decoderOf(shape.value), receiver);
    case 'object':
      return objectDecoder(shape, { side, receiver, decoderOf, decodeRest: restDecoder(shape.rest) });
    case 'union':
      return unionDecoder(planUnion(schema, side), decoderOf, receiver);
    case 'codec':
      return codecDecoder(shape, decoderFor(shape.onWire, 'input'), receiver);
    case 'any':
    case 'unsupported':
      return receiver.decodeAny;
    default:
      return receiver.scalarDecoder(shape);
  }
}

function codecDecoder({ codec }: CodecShape, decodeInput: Decoder, { parses }: Receiver): Decoder {
  return (data, state) => {
    const output = runCodec(codec, decodeInput(data, state), { direction: 'forward', skipChecks: !parses });
    return output ? output.value : fail('not valid for its codec');
  };
}
