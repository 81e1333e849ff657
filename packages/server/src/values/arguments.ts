import { type Issue, RpcError, type Schema } from '@farcall/shared';
import { CodecError, convertChild, type Decoder, isPlainObject } from '@farcall/shared/internal';
import { shortened } from '../text/shortened.js';
import { summarize } from '../zod/issues.js';
import { MAX_ISSUES } from '../zod/max-issues.js';
import { Invalid, type Parser, parserFor } from '../zod/parser.js';
import { WaitBudget } from '../zod/wait-budget.js';
import { CallDecoding } from './call-decoding.js';
import { checkStructure } from './check-structure.js';
import { decoderFor, whyUnreadable } from './decoder.js';

/** The arguments as they came off the wire, not yet decoded. */
export interface RawArguments {
  data: unknown;
  files?: ReadonlyMap<string, File>;
  /** Where they came by name: what the caller calls each argument. One whose fields it gave directly has none. */
  names?: readonly (string | undefined)[];
}

/** The error for these issues. Its message speaks of the arguments as their caller gave them. */
export function invalidArguments(
  label: string,
  issues: Issue[],
  names?: RawArguments['names'],
  hint = '',
): RpcError {
  const message = names
    ? summarize(issues.map(({ path, message: text }) => ({ path: pathByName(path, names), message: text })))
    : `argument ${summarize(issues)}`;
  return new RpcError('InvalidArguments', { message: `${label}: ${message}${hint}`, issues });
}

/** A path that a handler wrote may start with a name already. */
export function pathByName(path: Issue['path'], names: NonNullable<RawArguments['names']>): Issue['path'] {
  const [index, ...inner] = path;
  if (typeof index === 'string') return path;
  const name = names[Number(index)];
  return name === undefined ? inner : [name, ...inner];
}

/** A body that is not an array is the sole argument. `{}` and `null` are none, where none is declared. */
function listOf(data: unknown, declared: number): unknown[] {
  if (Array.isArray(data)) return data;
  const isEmpty = declared === 0 && (data === null || (isPlainObject(data) && !Object.keys(data).length));
  return data === undefined || isEmpty ? [] : [data];
}

/** Turns what came off the wire into one function's arguments, or throws the 400 that says why not. */
export class ArgumentsReader {
  readonly #decoders: Decoder[];
  readonly #parsers: Parser[];

  constructor(
    private readonly label: string,
    schemas: readonly Schema[],
    private readonly limits: { depth: number; bodyBytes: number; asyncChecks: number },
  ) {
    this.#decoders = schemas.map(decoderFor);
    this.#parsers = schemas.map((schema) => parserFor(schema, whyUnreadable));
  }

  /** It works in place, since nobody else holds what came off the wire. */
  read(raw: RawArguments): unknown[] | Promise<unknown[]> {
    const declared = this.#parsers.length;
    const args = listOf(raw.data, declared);
    if (args.length > declared) {
      const hint = declared === 1 ? ' To pass one array, put it inside the array of arguments: [[…]].' : '';
      const message = `Too many arguments: it takes ${declared}, and got ${args.length}.${hint}`;
      throw invalidArguments(this.label, [{ path: [declared], message }]);
    }
    if (!declared) return args;
    checkStructure(args, this.limits.depth);
    this.#decode(args, raw);
    return this.#parse(args, raw);
  }

  #decode(args: unknown[], { files, names }: RawArguments): void {
    const state = new CallDecoding(files, this.limits.bodyBytes);
    try {
      for (let index = 0; index < args.length; index++)
        args[index] = convertChild(index, this.#decoders[index] as Decoder, args[index], state);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      const path = error.path.map((key) => (typeof key === 'string' ? shortened(key) : key));
      throw invalidArguments(this.label, [{ path, message: error.reason }], names);
    }
  }

  #parse(args: unknown[], raw: RawArguments): unknown[] | Promise<unknown[]> {
    const budget = new WaitBudget(this.limits.asyncChecks);
    let isReady = true;
    for (let index = 0; index < this.#parsers.length; index++) {
      const arg = this.#parsers[index]?.(args[index], budget);
      // A later argument's parse may throw, and then nothing else would wait for this one.
      if (arg instanceof Promise) arg.catch(() => {});
      isReady &&= !(arg instanceof Promise || arg instanceof Invalid);
      args[index] = arg;
    }
    return isReady ? args : Promise.all(args).then((awaited) => this.#requireValid(awaited, raw));
  }

  #requireValid(args: unknown[], { data: sent, names }: RawArguments): unknown[] {
    if (!args.some((arg) => arg instanceof Invalid)) return args;
    const issues = args.flatMap((arg, index) =>
      arg instanceof Invalid ? arg.issues.map((issue) => ({ ...issue, path: [index, ...issue.path] })) : [],
    );
    const isMisshapen =
      sent === undefined || (!Array.isArray(sent) && issues.some(({ path }) => path[0] !== 0));
    const hint =
      '. Send the arguments in order, as a JSON array: in the body of a POST, or as ?args= of a GET.';
    throw invalidArguments(this.label, issues.slice(0, MAX_ISSUES), names, isMisshapen ? hint : '');
  }
}
