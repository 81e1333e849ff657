import type { FunctionDefinition } from '../contract/functions.js';
import type { Output, Schema } from '../schema/schema.js';
import { type BuiltInErrorCode, STATUS_OF } from './codes.js';

/** One thing that is wrong with the arguments of a call. */
export interface Issue {
  /** Starts with the argument's index. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** zod's code, such as `too_small`, to translate by. There is none where the value never reached its schema. */
  readonly code?: string;
  /** For `too_small`. A bigint is its digits, and a date is its ISO text. */
  readonly minimum?: number | string;
  /** For `too_big`, in the same form as `minimum`. */
  readonly maximum?: number | string;
  /** What `minimum` or `maximum` measures, such as `string`, `number`, `array` or `date`. */
  readonly origin?: string;
  /** Whether the limit itself is allowed. */
  readonly inclusive?: boolean;
  /** Whether only the limit itself is allowed. */
  readonly exact?: boolean;
  /** For `not_multiple_of`. */
  readonly divisor?: number | string;
  /** For `invalid_type`, such as `string`. */
  readonly expected?: string;
  /** For `invalid_format`, such as `email`. */
  readonly format?: string;
  /** For the format `starts_with`. */
  readonly prefix?: string;
  /** For the format `ends_with`. */
  readonly suffix?: string;
  /** For the format `includes`. */
  readonly includes?: string;
  /** For `invalid_value`, and an `invalid_union` of literals: those that are allowed. A long list is left out. */
  readonly values?: readonly (string | number | boolean | null)[];
}

export interface RpcErrorOptions<Data = undefined> {
  /** For the caller to read. Default: the code, in words. */
  message?: string;
  /** Default: the built-in code's status. */
  status?: number;
  data?: Data;
  issues?: readonly Issue[];
  requestId?: string;
  headers?: Headers;
  /** Stays on the side that made the error. */
  cause?: unknown;
}

// Registered symbols, so that two copies of this package still know each other's errors.
const BRAND = Symbol.for('farcall.error');
const RECEIVED = Symbol.for('farcall.received');
const UNDER_PARENT = Symbol.for('farcall.underParent');

/** `TodoNotFound` as "Todo not found". */
export const codeInWords = (code: string): string =>
  code.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);

/**
 * The error of every failed call. A handler throws a built-in one like this, and a declared one with
 * `call.error(code, data)`.
 *
 * @example
 * throw new RpcError('Unauthorized', { message: 'Sign in first.' });
 */
export class RpcError<Code extends string = string, Data = unknown> extends Error {
  override readonly name = 'RpcError';
  declare readonly code: Code;
  /** The HTTP status, or 0 where no answer came. */
  declare readonly status: number;
  /** The data of a declared error. */
  declare readonly data: Data;
  /** What is wrong with the arguments, for `InvalidArguments`. */
  declare readonly issues?: readonly Issue[];
  /** The id under which the server logged the call. */
  declare readonly requestId?: string;
  /** The headers of the answer, on the client. */
  declare readonly headers?: Headers;

  constructor(code: Code & BuiltInErrorCode, options?: RpcErrorOptions<Data>);
  constructor(code: Code, options: RpcErrorOptions<Data> & { status: number });
  constructor(code: Code, { message, cause, status, ...details }: RpcErrorOptions<Data> = {}) {
    super(message ?? codeInWords(code), cause === undefined ? undefined : { cause });
    Object.assign(this, { code, status: status ?? STATUS_OF[code as 'Internal'] ?? 0 }, details);
    Object.defineProperty(this, BRAND, {});
  }
}

/** Whether `error` is an `RpcError`, also one from another copy of this package. */
export function isRpcError(error: unknown): error is RpcError {
  return typeof error === 'object' && error !== null && BRAND in error;
}

/** Marks an error that a client gave its caller, so that a server never passes it on as its own. */
export function markReceived<Failure>(error: Failure, parent?: object): Failure {
  if (!isRpcError(error)) return error;
  if (parent) Object.defineProperty(error, UNDER_PARENT, {});
  return Object.defineProperty(error, RECEIVED, {});
}

/** Whether its call was made with `parent`, which lets a timeout or an outage through to that call's own caller. */
export const wasUnderParent = (error: RpcError): boolean => UNDER_PARENT in error;

export const wasReceived = (error: RpcError): boolean => RECEIVED in error;

type DeclaredError<Errors> = {
  [Code in keyof Errors & string]: RpcError<
    Code,
    Errors[Code] extends { data: infer Data extends Schema } ? Output<Data> : undefined
  >;
}[keyof Errors & string];

type BuiltInError<Code> = Code extends string ? RpcError<Code, undefined> : never;

// A conditional type, since the checker remembers those: most functions share their errors, or have none.
export type ErrorsAs<Errors> = Errors extends unknown
  ? DeclaredError<Errors> | BuiltInError<Exclude<BuiltInErrorCode, keyof Errors>>
  : never;

/**
 * Every error that a function can fail with, told apart by `code`.
 *
 * @example
 * type RenameError = ErrorOf<typeof todosApi.functions.renameTodo>;
 */
export type ErrorOf<Definition extends Pick<FunctionDefinition, 'errors'>> = ErrorsAs<Definition['errors']>;
