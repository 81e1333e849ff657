import * as z from 'zod/mini';
import { base64 } from '../codec/base64.js';
import { marked } from '../schema/marked.js';
import type { Input, Output, Schema } from '../schema/schema.js';
import { type Chainable, chainable } from './chainable.js';

/** A success or an expected failure, as a value. */
export type Result<Value, Failure> = { ok: true; value: Value } | { ok: false; error: Failure };

/** The success case of a `result` schema. */
export function ok(): { ok: true; value: undefined };
export function ok<Value>(value: Value): { ok: true; value: Value };
export function ok(value?: unknown): Result<unknown, never> {
  return { ok: true, value };
}

/** The failure case of a `result` schema. */
export function err<const Failure>(error: Failure): { ok: false; error: Failure } {
  return { ok: false, error };
}

/**
 * The schema of `{ ok: true, value } | { ok: false, error }`.
 *
 * @example
 * divide: query({ args: [z.number(), z.number()], returns: result(z.number(), z.literal('DivideByZero')) })
 */
export function result<Value extends z.core.SomeType & Schema, Failure extends z.core.SomeType & Schema>(
  value: Value,
  error: Failure,
): Chainable<Result<Output<Value>, Output<Failure>>, Result<Input<Value>, Input<Failure>>> {
  const cases = [
    z.object({ ok: z.literal(true), value }),
    z.object({ ok: z.literal(false), error }),
  ] as const;
  // zod cannot work out an object's type while its fields are generic.
  return chainable(z.discriminatedUnion('ok', cases as never)) as Chainable<
    Result<Output<Value>, Output<Failure>>,
    Result<Input<Value>, Input<Failure>>
  >;
}

/** The schema of a `Uint8Array`. It travels as base64 in JSON, and raw in MessagePack. */
export function bytes(): Chainable<Uint8Array> {
  const base = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes (a Uint8Array)');
  return chainable(marked(base, { farcallBytes: base64 }));
}
