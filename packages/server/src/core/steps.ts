// A call's steps hand over by callback. Most never wait, and a promise for each would slow every small call.

/** Takes what a step has made. If it throws, the step throws too, or tells its `Fail`. */
export type Then<Value> = (value: Value) => void;

/** Takes the error that stopped a step. It never throws. */
export type Fail = (error: unknown) => void;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Goes on with `value`: at once, or when it has settled if it is a promise. */
export function after<Value>(value: Value | PromiseLike<Value>, then: Then<Value>, fail: Fail): void {
  if (!isThenable(value)) then(value);
  else Promise.resolve(value).then((awaited) => attempt(then, awaited as Value, fail), fail);
}

/** Goes on from a place that has no caller to throw to, such as an event. */
export function attempt<Value>(then: Then<Value>, value: Value, fail: Fail): void {
  try {
    then(value);
  } catch (error) {
    fail(error);
  }
}
