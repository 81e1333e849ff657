// Ways to put a function of ours in front of zod's parse of one schema.
import { type $ZodType, clone, type ParsePayload } from 'zod/v4/core';

export type Run = $ZodType['_zod']['run'];
export type Parsed = ReturnType<Run>;

export const afterParse = (parsed: Parsed, step: (payload: ParsePayload) => ParsePayload): Parsed =>
  parsed instanceof Promise ? parsed.then(step) : step(parsed);

/** Changes the `run` of a schema that is our own copy. `inner` also covers the schema's checks. */
export function changeRun(copy: $ZodType, around: (inner: Run) => Run): void {
  // zod swaps `parse` on first use, so the schema's own parse is left to a twin.
  const twin = clone(copy, copy._zod.def);
  copy._zod.run = around((payload, context) => twin._zod.run(payload, context));
}

/** A view of a schema that differs only in its `run`. */
export function withRun(schema: $ZodType, around: (inner: Run) => Run): $ZodType {
  const run = around((payload, context) => schema._zod.run(payload, context));
  // zod's lazy getters must see the schema's own internals as `this`. `run` is in front of the proxy, for speed.
  const others = new Proxy(schema._zod, { get: (target, key) => Reflect.get(target, key) });
  return Object.create(schema, { _zod: { value: Object.create(others, { run: { value: run } }) } });
}

/**
 * What is skipped is unchecked, so nothing around it may run or succeed. This issue sees to that: it cannot be
 * continued, and is of no kind that a pipe or an intersection forgives.
 */
export function stopped(payload: ParsePayload, message: string): ParsePayload {
  payload.issues.push({ code: 'custom', message, input: undefined, continue: false });
  return payload;
}
