import * as z from 'zod/mini';
import type { Marks } from './internals.js';

/** A copy of a schema with our marks in its definition. */
export function marked<S extends z.core.$ZodType>(
  schema: S,
  marks: Marks & Pick<z.core.$ZodTypeDef, 'checks'>,
): S {
  return z.clone(schema, z.util.mergeDefs(schema._zod.def, marks));
}

/**
 * Lets both ends hold a codec's output while the wire carries its input. The codec must be synchronous.
 *
 * @example
 * const Money = symmetric(z.codec(z.string(), z.instanceof(Decimal), {
 *   decode: (text) => new Decimal(text),
 *   encode: (amount) => amount.toString(),
 * }));
 */
export function symmetric<Codec extends z.core.$ZodCodec>(codec: Codec): Codec['_zod']['def']['out'] {
  if (!codec._zod.def.reverseTransform) throw new TypeError('symmetric() takes a z.codec().');
  const { out, checks = [] } = codec._zod.def;
  const schema = marked(out, { farcallCodec: codec, checks: [...(out._zod.def.checks ?? []), ...checks] });
  const { id: _id, ...meta } = z.globalRegistry.get(codec) ?? {};
  z.globalRegistry.add(schema, meta);
  return schema;
}
