// A compiled parser cannot wait, and cannot say what is wrong. For both, the value is parsed again by zod's
// interpreter. The user's functions must still run once, so the first parse notes what they gave, for the second.

type UserFunction = (value: unknown, context?: { issues?: unknown[] }) => unknown;

interface Noted {
  readonly input: unknown;
  readonly output: unknown;
  /** Those of a transform's context. One that waits may add to them until it is done. */
  readonly issues: unknown[] | undefined;
}

/** Thrown through a compiled parser, to leave it. */
export const LEAVE = Symbol('leave the compiled parser');

let current: UserCalls | undefined;

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** The calls of the user's functions in one parse. Both parsers make each function's calls in the same order. */
export class UserCalls {
  readonly #noted = new Map<UserFunction, Noted[]>();
  #isReplaying = false;
  #thrown: { error: unknown } | undefined;
  #hasWaited = false;

  get hasWaited(): boolean {
    return this.#hasWaited;
  }

  /** Runs the compiled parser. Gives `undefined` if it has to be left. */
  note<Parsed>(parse: () => Parsed): Parsed | undefined {
    try {
      return this.#during(parse);
    } catch (error) {
      if (error !== LEAVE) throw error;
      if (this.#thrown) throw this.#thrown.error;
      return undefined;
    }
  }

  replay<Parsed>(parse: () => Parsed): Parsed {
    this.#isReplaying = true;
    for (const calls of this.#noted.values()) calls.reverse();
    return this.#during(parse);
  }

  call(fn: UserFunction, ...[input, context]: Parameters<UserFunction>): unknown {
    if (this.#isReplaying) return this.#repeat(fn, input, context);
    let output: unknown;
    try {
      output = outside(fn, input, context);
    } catch (error) {
      this.#thrown = { error };
      throw LEAVE;
    }
    const issues = context?.issues;
    const calls = this.#noted.get(fn);
    if (calls) calls.push({ input, output, issues });
    else this.#noted.set(fn, [{ input, output, issues }]);
    this.#hasWaited = output instanceof Promise;
    if (this.#hasWaited || issues?.length) throw LEAVE;
    return output;
  }

  /** Each parser makes its own copy of an object. The one that a refinement has seen is the one that must go on. */
  objectSeenBy(fn: UserFunction, copy: unknown): unknown {
    const seen = this.#isReplaying ? this.#noted.get(fn)?.at(-1)?.input : undefined;
    return isObject(copy) && isObject(seen) ? seen : copy;
  }

  #repeat(fn: UserFunction, ...[input, context]: Parameters<UserFunction>): unknown {
    const noted = this.#noted.get(fn)?.pop();
    if (!noted || !(isObject(input) || Object.is(input, noted.input))) return outside(fn, input, context);
    const addIssues = (): void => void context?.issues?.push(...(noted.issues ?? []));
    // This is in line before zod's own wait, which also gets any rejection.
    if (noted.output instanceof Promise) noted.output.then(addIssues, () => {});
    else addIssues();
    return noted.output;
  }

  #during<Parsed>(parse: () => Parsed): Parsed {
    const outer = current;
    current = this;
    try {
      return parse();
    } finally {
      current = outer;
    }
  }
}

/** The user's function may start a parse of its own, which is no part of ours. */
function outside(fn: UserFunction, ...[input, context]: Parameters<UserFunction>): unknown {
  const outer = current;
  current = undefined;
  try {
    return fn(input, context);
  } finally {
    current = outer;
  }
}

/** A refinement's or a transform's function, with its calls noted where a parse asks for that. */
export const noting =
  (fn: UserFunction): UserFunction =>
  (input, context) =>
    current ? current.call(fn, input, context) : fn(input, context);

/** The value that a refinement with this function is to go on with. */
export const valueRefinedBy = (fn: UserFunction, value: unknown): unknown =>
  current ? current.objectSeenBy(fn, value) : value;
