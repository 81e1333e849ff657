import type { FunctionDefinition } from '@farcall/shared';
import { encodeArguments } from '@farcall/shared/internal';
import { Random } from './random.js';
import { sampleOf } from './sample.js';

/** Arguments as they travel. Each file is `{ $file: "<index>" }` in `args`. */
export interface WireExample {
  description?: string;
  args: unknown[];
  files: File[];
}

function onWire(definition: FunctionDefinition, args: readonly unknown[], description?: string): WireExample {
  const files: File[] = [];
  return { description, args: encodeArguments(definition.args, args, { files }), files };
}

export const declaredExamples = (definition: FunctionDefinition): WireExample[] =>
  (definition.examples ?? []).map(({ args, description }) => onWire(definition, args, description));

/** Arguments made up from the schemas. They are the same each time for one `seed`. */
export function sampledExample(definition: FunctionDefinition, seed: string): WireExample {
  const sampling = { random: new Random(seed), brief: true };
  try {
    return onWire(
      definition,
      definition.args.map((schema) => sampleOf(schema, sampling)),
    );
  } catch {
    // Nothing that can travel could be made up, so the person starts from empty fields.
    return { args: [], files: [] };
  }
}
