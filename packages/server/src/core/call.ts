import type { ErrorDefinition, FunctionKind, Meta, RpcError, Schema } from '@farcall/shared';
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

/** The call being served. A handler gets it after its declared arguments. */
export interface Call<Context = unknown, Errors = Record<string, ErrorDefinition>> {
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
}
