import type { Schema } from './schema.js';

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
