/**
 * Any zod 4 schema, classic or mini. Only the two type slots are named: comparing against zod's whole
 * `$ZodType` would cost the type checker far more for each function of a contract.
 */
export interface Schema {
  readonly _zod: { readonly input: unknown; readonly output: unknown };
}

/** What the sender of a value gives. */
export type Input<S extends Schema> = S['_zod']['input'];

/** What the receiver of a value gets. */
export type Output<S extends Schema> = S['_zod']['output'];

/** Stands for the result of a function that declares none. */
export interface NoResult {
  // biome-ignore lint/suspicious/noConfusingVoidType: lets a handler with no `return` fit
  readonly _zod: { readonly input: void; readonly output: void };
}

/** The handler's parameters. */
export type Outputs<Args extends readonly Schema[]> = {
  -readonly [Index in keyof Args]: Args[Index]['_zod']['output'];
};
