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

export type Outputs<Args extends readonly Schema[]> = {
  -readonly [Index in keyof Args]: Args[Index]['_zod']['output'];
};

/** The caller's parameters. Trailing ones that accept `undefined` may be left out. */
export type Inputs<Args extends readonly Schema[]> = Args['length'] extends 1
  ? OneInput<NonNullable<Args[0]>['_zod']['input']>
  : OptionalTail<{ -readonly [Index in keyof Args]: Args[Index]['_zod']['input'] }>;

type OneInput<Value> = undefined extends Value ? [argument?: Value] : [argument: Value];

type OptionalTail<Given, Tail extends unknown[] = []> = Given extends [...infer Head, infer Last]
  ? undefined extends Last
    ? OptionalTail<Head, [Last?, ...Tail]>
    : [...Given, ...Tail]
  : Given extends []
    ? Tail
    : Extract<Given, unknown[]>;
