import type { core } from 'zod/mini';
import * as z from 'zod/mini';

/**
 * A zod/mini schema with the few methods that classic zod users reach for. Building on classic zod instead
 * would pull all of it into the browser bundle of a zod/mini contract.
 */
export interface Chainable<Out, In = Out> extends z.ZodMiniType<Out, In> {
  optional(): z.ZodMiniOptional<this>;
  nullable(): z.ZodMiniNullable<this>;
  nullish(): z.ZodMiniOptional<z.ZodMiniNullable<this>>;
  array(): z.ZodMiniArray<this>;
  refine(test: (value: Out) => unknown, message?: string): this;
  describe(description: string): this;
  meta(meta: core.GlobalMeta): this;
}

export function chainable<Out, In>(schema: z.ZodMiniType<Out, In>): Chainable<Out, In> {
  const methods = {
    optional: () => chainable(z.optional(schema)),
    nullable: () => chainable(z.nullable(schema)),
    nullish: () => chainable(z.nullish(schema)),
    array: () => chainable(z.array(schema)),
    refine: (test: (value: Out) => unknown, message?: string) =>
      chainable(schema.check(z.refine(test, message))),
    describe: (description: string) => methods.meta({ description }),
    meta(meta: core.GlobalMeta): unknown {
      const copy = chainable(schema.clone());
      z.globalRegistry.add(copy, meta);
      return copy;
    },
  };
  // The interface says `this` where each method makes a schema of the same type.
  return Object.assign(schema, methods) as unknown as Chainable<Out, In>;
}
