import type { Input, Schema } from '../schema/schema.js';
import { schemaCodec } from './schema-codec.js';

/**
 * Reads an argument as it travels, and gives the value that the typed client takes for it. It runs the schema's
 * `symmetric` codecs, and checks no rule. The data is changed in place.
 *
 * @example
 * await shop.pay(fromJson(shopApi.functions.pay.args[0], { price: '19.99' }));
 */
export function fromJson<S extends Schema>(schema: S, data: unknown): Input<S> {
  return schemaCodec.resultDecoderOf(schemaCodec.wireOf(schema, 'input'))(data) as Input<S>;
}
