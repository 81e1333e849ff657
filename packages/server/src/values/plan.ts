import type { FunctionDefinition } from '@farcall/shared';
import { noResult } from '@farcall/shared/internal';
import { parserFor } from '../zod/parser.js';
import { decoderFor } from './decoder.js';
import { serializerFor } from './serializer.js';

/** What is derived from a function's schemas, gathered so that a call has nothing to look up. */
export interface Plan {
  readonly args: readonly {
    decode: ReturnType<typeof decoderFor>;
    parse: ReturnType<typeof parserFor>;
  }[];
  readonly parseResult: ReturnType<typeof parserFor>;
  readonly serialize: ReturnType<typeof serializerFor>;
}

/** Made at the function's first call. */
export function planOf(endpoint: { readonly definition: FunctionDefinition; plan?: Plan }): Plan {
  endpoint.plan ??= makePlan(endpoint.definition);
  return endpoint.plan;
}

function makePlan({ args, result }: FunctionDefinition): Plan {
  return {
    args: args.map((schema) => ({ decode: decoderFor(schema), parse: parserFor(schema) })),
    // A function with no result has no schema to parse one with.
    parseResult: result === noResult ? (value) => value : parserFor(result),
    serialize: serializerFor(result),
  };
}
