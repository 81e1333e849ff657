import type { CheapInput } from './cheap-input.js';
import type { Schema } from './schema.js';

/** The handler's parameters. */
export type Outputs<Args extends readonly Schema[]> = {
  -readonly [Index in keyof Args]: Args[Index]['_zod']['output'];
};

/** The caller's parameters. Trailing ones that accept `undefined` may be left out. */
export type Inputs<Args extends readonly Schema[]> = Args['length'] extends 1
  ? OneInput<CheapInput<Args[number]>>
  : OptionalTail<{ -readonly [Index in keyof Args]: CheapInput<Args[Index]> }>;

type OneInput<Value> = undefined extends Value ? [argument?: Value] : [argument: Value];

type OptionalTail<Given, Tail extends unknown[] = []> = Given extends [...infer Head, infer Last]
  ? undefined extends Last
    ? OptionalTail<Head, [Last?, ...Tail]>
    : [...Given, ...Tail]
  : Given extends []
    ? Tail
    : Extract<Given, unknown[]>;
