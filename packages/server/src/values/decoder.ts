import type { Schema } from '@farcall/shared';
import {
  at,
  fail,
  internalsOf,
  isWrapper,
  type ListShape,
  memberFor,
  membersOf,
  type ObjectShape,
  planUnion,
  runCodec,
  type Shape,
  shapeOf,
} from '@farcall/shared/internal';
import { type Decoder, decodeUntrusted } from './decode-untrusted.js';
import { scalarDecoder } from './scalar-decoder.js';

const decoders = new WeakMap<Shape, Decoder>();

/**
 * Turns an argument's data into what its schema parses. Data of the wrong kind goes on as it is, so that the
 * parse can coerce it, catch it, or report it in the schema's own words. It is derived once, and made of
 * closures, since a large body passes through it.
 */
export function decoderFor(schema: Schema): Decoder {
  const shape = shapeOf(schema, 'input');
  let decoder = decoders.get(shape);
  if (decoder) return decoder;
  // A recursive schema meets this stand-in while its own decoder is being built.
  decoders.set(shape, (data, files) => (decoder as Decoder)(data, files));
  decoder = build(schema, shape);
  decoders.set(shape, decoder);
  return decoder;
}

function build(schema: Schema, shape: Shape): Decoder {
  switch (shape.kind) {
    case 'array':
    case 'set':
    case 'map':
      return listDecoder(shape);
    case 'object':
      return objectDecoder(shape);
    case 'union':
      return unionDecoder(schema);
    case 'codec': {
      const wire = decoderFor(shape.codec);
      return (data, files) => runCodec(shape.codec, wire(data, files), 'forward', false);
    }
    case 'any':
    case 'unsupported':
      return decodeUntrusted;
    default:
      return scalarDecoder(shape.kind, shape.coerce);
  }
}

function listDecoder({ kind, fields, rest }: ListShape): Decoder {
  const first = fields.map(decoderFor);
  const other = rest ? decoderFor(rest) : decodeUntrusted;
  return (data, files) => {
    if (!Array.isArray(data)) return decodeUntrusted(data, files);
    if (kind === 'map') {
      const odd = data.findIndex((entry) => !Array.isArray(entry) || entry.length !== 2);
      if (odd >= 0) fail('a map entry is [key, value]', [odd]);
    }
    for (let index = 0; index < data.length; index++) {
      data[index] = at(index, first[index] ?? other, data[index], files);
    }
    return kind === 'array' ? data : kind === 'set' ? new Set(data) : new Map(data);
  };
}

function objectDecoder(shape: ObjectShape): Decoder {
  const rest = shape.rest && decoderFor(shape.rest);
  const fields = Object.entries(shape.fields)
    // The parse that follows checks these, and they need no conversion.
    .filter(([, schema]) => !needsNoDecoding(shapeOf(schema, 'input')))
    .map(([key, schema]) => ({
      key,
      decoder: decoderFor(schema),
      // `undefined` travels as an absent key, but zod wants the key of a field that is not optional.
      filled:
        internalsOf(schema).optin === undefined &&
        membersOf(schema, 'input').some(({ shape }) => shape.kind === 'undefined' || shape.kind === 'any'),
      // Every object inherits `constructor` and its like, which must not be taken for the field.
      inherited: key in {},
    }));

  return (data, files) => {
    if (typeof data !== 'object' || data === null || Array.isArray(data)) return decodeUntrusted(data, files);
    const object = data as Record<string, unknown>;
    for (const { key, decoder, filled, inherited } of fields) {
      if (inherited ? Object.hasOwn(object, key) : object[key] !== undefined)
        decodeKey(object, key, decoder, files);
      else if (filled || inherited) object[key] = undefined;
    }
    if (!rest) return object;
    for (const key of Object.keys(object)) {
      if (!Object.hasOwn(shape.fields, key)) decodeKey(object, key, rest, files);
    }
    return object;
  };
}

const needsNoDecoding = (shape: Shape): boolean =>
  (shape.kind === 'string' || shape.kind === 'boolean') && !shape.coerce;

function decodeKey(
  object: Record<string, unknown>,
  key: string,
  decoder: Decoder,
  files: Parameters<Decoder>[1],
): void {
  const item = object[key];
  const value = at(key, decoder, item, files);
  // Only outside an object does `null` stand for `undefined`; here it stays, for the parse to refuse.
  if (value !== item && !(item === null && value === undefined)) object[key] = value;
}

function unionDecoder(schema: Schema): Decoder {
  const plan = planUnion(schema, 'input');
  const { members, optional, nullable, nullIsTaken } = plan;
  const [first, second] = members;
  const inner: Decoder =
    first && !second
      ? decoderFor(first.schema)
      : (data, files) => {
          const member = memberFor(plan, plan.byData, data);
          return (member ? decoderFor(member) : decodeUntrusted)(data, files);
        };
  const wrapsUndefined = optional && nullIsTaken;
  return (data, files) => {
    if (data === null && nullable) return null;
    if (data === undefined ? optional : data === null && optional && !nullIsTaken) return undefined;
    return (wrapsUndefined && isWrapper(data) ? decodeUntrusted : inner)(data, files);
  };
}
