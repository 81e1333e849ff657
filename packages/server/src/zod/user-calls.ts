// A compiled parser cannot wait, and cannot say what is wrong. For both, the value is parsed again by zod's
// interpreter. The user's functions should still run once, so the first parse notes what they gave. The second
// uses a note only for an equal input, so where the two parsers differ a function runs again, and none is skipped.
import { isSameData } from './same-data.js';

/** What a transform gets beside its value. Only classic zod gives it `addIssue`. */
interface Context {
  readonly issues: unknown[];
  readonly addIssue?: (issue: unknown) => void;
}

type UserFunction = (value: unknown, context?: Context) => unknown;

/** Keeps a transform's issues for the interpreter, which knows how to complete them. */
class NotingContext implements Context {
  readonly issues: unknown[] = [];
  #added: Set<unknown> | undefined;

  constructor(readonly value: unknown) {}

  readonly addIssue = (issue: unknown): void => {
    this.#added ??= new Set();
    this.#added.add(issue);
    this.issues.push(issue);
  };

  passTo(real: Context | undefined): void {
    for (const issue of this.issues) {
      if (real?.addIssue && this.#added?.has(issue)) real.addIssue(issue);
      else real?.issues.push(issue);
    }
  }
}

interface Noted {
  readonly input: unknown;
  readonly output: unknown;
  readonly context: NotingContext | undefined;
}

/** Thrown through a compiled parser, to leave it. */
export const LEAVE = Symbol('leave the compiled parser');

const ignore = (): void => {};

let current: UserCalls | undefined;

/** The calls of the user's functions in one parse. */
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

  call(fn: UserFunction, input: unknown, given: Context | undefined): unknown {
    if (this.#isReplaying) return this.#repeat(fn, input, given);
    const context = given && new NotingContext(input);
    let output: unknown;
    try {
      output = outside(fn, input, context);
    } catch (error) {
      this.#thrown = { error };
      throw LEAVE;
    }
    const calls = this.#noted.get(fn);
    if (calls) calls.push({ input, output, context });
    else this.#noted.set(fn, [{ input, output, context }]);
    if (output instanceof Promise) {
      this.#hasWaited = true;
      // The note may go unused, and its rejection must then not end the process.
      output.catch(ignore);
    }
    if (this.#hasWaited || context?.issues.length) throw LEAVE;
    return output;
  }

  #repeat(fn: UserFunction, input: unknown, context: Context | undefined): unknown {
    const calls = this.#noted.get(fn) ?? [];
    const noted = calls.at(-1);
    if (!noted || !isSameData(input, noted.input)) return outside(fn, input, context);
    calls.pop();
    const passIssues = (): void => noted.context?.passTo(context);
    // A transform may add issues until it is done. This is in line before zod's own wait.
    if (noted.output instanceof Promise) noted.output.then(passIssues, ignore);
    else passIssues();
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
function outside(fn: UserFunction, input: unknown, context: Context | undefined): unknown {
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
