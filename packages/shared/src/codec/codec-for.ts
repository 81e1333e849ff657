import type { $ZodCodec, ParsePayload } from 'zod/v4/core';
import type { Schema } from '../contract/schema.js';
import { anyCodec } from './any-codec.js';
import { type Codec, fail, refusingCycles } from './codec-types.js';
import { arrayCodec, collectionCodec, objectCodec } from './container-codecs.js';
import { scalarCodec } from './scalar-codecs.js';
import { type Shape, type Side, shapeOf } from './shape.js';
import { unionCodec } from './union-codec.js';

const known = { input: new WeakMap<Shape, Codec>(), output: new WeakMap<Shape, Codec>() };

/** The codec of a schema, derived once. It is made of closures, so it works where `eval` is forbidden. */
export function codecFor(schema: Schema, side: Side): Codec {
  const shape = shapeOf(schema, side);
  let codec = known[side].get(shape);
  if (codec) return codec;
  // A recursive schema meets this stand-in while its own codec is being built.
  known[side].set(shape, {
    encode: refusingCycles((value, state) => (codec as Codec).encode(value, state)),
    decode: (data, state) => (codec as Codec).decode(data, state),
  });
  codec = build(schema, shape, side);
  known[side].set(shape, codec);
  return codec;
}

function build(schema: Schema, shape: Shape, side: Side): Codec {
  const codecOf = (child: Schema) => codecFor(child, side);
  switch (shape.kind) {
    case 'array':
      return arrayCodec(shape.items.map(codecOf), shape.rest && codecOf(shape.rest), side);
    case 'set':
      return collectionCodec('set', codecOf(shape.item), side);
    case 'map':
      return collectionCodec(
        'map',
        arrayCodec([codecOf(shape.key), codecOf(shape.value)], undefined, side),
        side,
      );
    case 'object':
      return objectCodec(shape, side, codecOf);
    case 'union':
      return unionCodec(schema, side, codecOf);
    case 'codec':
      return throughZodCodec(shape.codec, side);
    case 'any':
    case 'unsupported':
      return anyCodec;
    default:
      return scalarCodec(shape.kind, shape.coerce, side);
  }
}

/** For a value held as a `z.codec`'s output while the wire carries its input. */
function throughZodCodec(codec: $ZodCodec, side: Side): Codec {
  const wire = codecFor(codec, 'input');
  const run = (value: unknown, direction: 'forward' | 'backward', skipChecks: boolean): unknown => {
    let parsed: ParsePayload | undefined;
    try {
      parsed = codec._zod.run({ value, issues: [] }, { direction, skipChecks, async: false }) as ParsePayload;
    } catch {
      // A codec that throws on a value has refused it.
    }
    if (parsed?.issues?.length === 0) return parsed.value;
    const reason = parsed instanceof Promise ? 'its codec must be synchronous' : 'not valid for its codec';
    return fail(reason);
  };
  return {
    // Refinements are the server's business: it runs them when it reads an argument or parses a result.
    encode: (value, state) => wire.encode(run(value, 'backward', true), state),
    decode: (data, state) => run(wire.decode(data, state), 'forward', side === 'output'),
  };
}
