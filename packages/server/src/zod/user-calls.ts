// A compiled parser cannot wait, and cannot say what is wrong. For both, the value is parsed again by zod's
// interpreter. The user's functions must still run once, so the first parse notes what they gave, for the second.

type UserFunction = (value: unknown, context?: { issues?: unknown[] }) => unknown;

interface Noted {
  readonly input: unknown;
  readonly output: unknown;
  /** What a transform has added to its context. */
  readonly issues: unknown[] | undefined;
}

/** Thrown through a compiled parser, to leave it. */
export const LEAVE = Symbol('leave the compiled parser');

let current: UserCalls | undefined;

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
    const issues = context?.issues?.length ? [...context.issues] : undefined;
    const calls = this.#noted.get(fn);
    if (calls) calls.push({ input, output, issues });
    else this.#noted.set(fn, [{ input, output, issues }]);
    this.#hasWaited = output instanceof Promise;
    if (this.#hasWaited || issues) throw LEAVE;
    return output;
  }

  #repeat(fn: UserFunction, ...[input, context]: Parameters<UserFunction>): unknown {
    const noted = this.#noted.get(fn)?.pop();
    // Each parser makes its own copy of an object, so only other values can be compared.
    if (!noted || (typeof input !== 'object' && !Object.is(input, noted.input)))
      return outside(fn, input, context);
    if (noted.issues) context?.issues?.push(...noted.issues);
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
