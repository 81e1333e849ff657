import type { $strip, $ZodObjectInternals, $ZodShape } from 'zod/v4/core';
import type { Schema } from './schema.js';

/** The caller's parameters. Trailing ones that accept `undefined` may be left out. */
export type Inputs<Args extends readonly Schema[]> = Args extends { length: 1; 0: ObjectSchema }
  ? [argument: ObjectInput<Args[0]>]
  : Args['length'] extends 1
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

/**
 * Takes the same values as `Input`. Working out one side of an object is most of what a schema costs the type
 * checker, so for a flat object whose two sides are the same, the output stands for both.
 */
export type CheapInput<S extends Schema> = EitherSide<S['_zod'], SameSides<S>>;

type ObjectInput<S extends ObjectSchema> = EitherSide<S['_zod'], SameFields<S['shape'], S['_zod']>>;

// biome-ignore lint/suspicious/noExplicitAny: the checker does not look into what it compares with `any`
type ObjectSchema = { readonly shape: any; readonly _zod: any };

// A union and not a conditional: while `Same` waits for a generic field, the first member still takes the input.
type EitherSide<Zod extends Schema['_zod'], Same> =
  Zod[Same extends true ? never : 'input'] | Zod[false extends Same ? never : 'output'];

type SameSides<S> = S extends ObjectSchema ? SameFields<S['shape'], S['_zod']> : false;

type SameFields<Shape extends $ZodShape, Zod> =
  SameField<Shape[keyof Shape]> extends true ? IsPlain<Shape, Zod> : false;

/** The first test fails for an object with a brand or a type guard, and the second for one with a catchall. */
type IsPlain<Shape extends $ZodShape, Zod> =
  $ZodObjectInternals<Shape, $strip> extends Zod ? Identical<Zod['config' & keyof Zod], $strip> : false;

/** Comparing the two sides of any other field would cost what is to be saved. */
type Scalar = string | number | boolean | bigint | Date | null | undefined;

/** The checker remembers this for each type of field, and a contract has few of those. */
type SameField<Field> = Field extends { _zod: { output: Scalar | Scalar[] } }
  ? Identical<Side<Field, 'input', 'optin'>, Side<Field, 'output', 'optout'>>
  : false;

/** A field's type on one side, and whether its key may be left out there. */
type Side<Field, Value extends string, Optional extends string> = [
  Field extends { _zod: Record<Value, infer Type> } ? Type : never,
  Field extends { _zod: Record<Optional, string> } ? true : false,
];

/** Unlike assignability, this tells `any` from every other type. */
type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
