import type { ErrorDefinition, FunctionKind, Meta, Result, RpcError, Schema } from '@farcall/shared';
import type { Input } from '@farcall/shared/internal';

/** The part of a logger that Farcall uses. Fastify's logger and pino fit it. */
export interface Logger {
  info(details: object, message: string): void;
  error(details: object, message: string): void;
}

type ErrorData<Definition> = Definition extends { data: infer Data extends Schema }
  ? [data: Input<Data>, options?: { message?: string }]
  : 'data' extends keyof Definition
    ? [data?: unknown, options?: { message?: string }]
    : [data?: undefined, options?: { message?: string }];

declare const ours: unique symbol;
declare const adds: unique symbol;
declare const answered: unique symbol;

interface MiddlewareResult {
  readonly [ours]: true;
  /** What the handler returned, before its schema has parsed it. For a stream, an async iterable. */
  readonly value: unknown;
  /**
   * The handler did not run, since this is the repeat of a `retrySafe` call. `value` is then the first result as
   * its caller got it.
   */
  readonly replayed: boolean;
}

/** What `next` resolves to, for middleware to return. Its type carries the context that was added. */
export interface Passed<Added> extends MiddlewareResult {
  readonly [adds]?: Added;
}

/** What `call.answer` resolves to, for middleware to return. */
export interface Answered extends MiddlewareResult {
  readonly [answered]: true;
}

/** The call being served. A handler gets it after its declared arguments, and middleware gets it first. */
export interface Call<
  Context = unknown,
  Errors = Record<string, ErrorDefinition>,
  Args extends readonly unknown[] = [],
> {
  /** What the host supplied, with what middleware has added. */
  readonly context: Context;
  /** Aborts when the deadline passes or the caller goes away. Never after a success. */
  readonly signal: AbortSignal;
  readonly headers: { get(name: string): string | null };
  /** Sent with the answer, also when it is an error. */
  readonly responseHeaders: {
    set(name: string, value: string): void;
    append(name: string, value: string): void;
  };
  /** The id that errors carry and logs show. */
  readonly requestId: string;
  /** For a stream that is being resumed: the id of the last event that the client got. */
  readonly lastEventId: string | undefined;
  readonly log: Logger;
  /** The API's name. */
  readonly api: string;
  /** The function's name. */
  readonly name: string;
  readonly kind: FunctionKind;
  readonly meta: Meta;
  /**
   * Makes one of the function's declared errors, for you to throw.
   *
   * @example
   * throw call.error('TodoNotFound', { id });
   */
  error<Code extends keyof Errors & string>(code: Code, ...data: ErrorData<Errors[Code]>): RpcError;
  /**
   * For middleware: the parsed arguments, the very ones that the handler gets. The body is read on first use. It
   * rejects as the call would, with `InvalidArguments` for one.
   */
  args(): Promise<[...Args, ...unknown[]]>;
  /**
   * For middleware: answers in the handler's place. The value is parsed like any result.
   *
   * @example
   * if (cache.has(key)) return call.answer(cache.get(key));
   */
  answer(value: unknown): Promise<Answered>;
  /**
   * Calls `listener` once the outermost middleware has returned or thrown, so after a COMMIT, with what it let
   * out. The answer waits for the listener, and cannot be changed by it: what it throws is only logged. If the
   * listener was added in an attempt that failed and was repeated, it gets that attempt's error.
   *
   * @example
   * call.onSettled(({ ok }) => ok && mailer.welcome(user));
   */
  onSettled(listener: (ending: Result<unknown, unknown>) => unknown): void;
}
