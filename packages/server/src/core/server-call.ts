import { type FunctionKind, type Meta, RpcError } from '@farcall/shared';
import { type BinaryFormat, LAST_EVENT_HEADER } from '@farcall/shared/internal';
import type { RawArguments } from '../values/arguments.js';
import type { Call, Logger } from './call.js';
import type { Endpoint } from './endpoints.js';

/** What an adapter knows of one call. Each member is read only when the call needs it. */
export interface Incoming {
  readonly requestId: string;
  readonly log: Logger;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
  context(): unknown;
  /** Calls `listener` when the caller goes away, at once if it has. */
  onDisconnect(listener: () => void): void;
}

/** One call's state, on every transport. Users see it as `Call`. */
export class ServerCall implements Call {
  #context: unknown;
  #format: BinaryFormat | undefined;
  #answerHeaders: Headers | undefined;
  #tooLateForCookies = false;
  #work: Promise<unknown> | undefined;
  #onPosition: ((id: string) => void) | undefined;
  #outlivesCaller = false;
  #controller: AbortController | undefined;
  #abortReason: RpcError | undefined;
  #finished = false;
  #callerIsGone = false;

  constructor(
    readonly endpoint: Endpoint,
    readonly incoming: Incoming,
    readonly readArguments: () => RawArguments | Promise<RawArguments>,
    format?: BinaryFormat,
  ) {
    this.#format = format;
  }

  get context(): unknown {
    return this.#context;
  }

  setContext(context: unknown): void {
    this.#context = context;
  }

  /** The format that the caller would rather have its result in. */
  get format(): BinaryFormat | undefined {
    return this.#format;
  }

  answerInJson(): void {
    this.#format = undefined;
  }

  /** The headers that middleware and handler have set, if any. */
  get answerHeaders(): Headers | undefined {
    return this.#answerHeaders;
  }

  /** For an adapter that can no longer deliver a cookie. */
  refuseCookies(): void {
    this.#tooLateForCookies = true;
  }

  /** Notes work that may go on after the call has been answered, as it does past a deadline. */
  mayOverrun(work: Promise<unknown>): void {
    this.#work = work;
  }

  async workIsOver(): Promise<void> {
    await this.#work?.catch(() => {});
  }

  /** Tells the client of a stream where to resume, without an event. */
  tellPosition(id: string): void {
    this.#onPosition?.(id);
  }

  sendPositionsTo(listener: (id: string) => void): void {
    this.#onPosition = listener;
  }

  /** The outcome is kept for a repeat, so the work goes on when the caller is gone. */
  outliveCaller(): void {
    this.#outlivesCaller = true;
  }

  get api(): string {
    return this.endpoint.api.name;
  }

  get name(): string {
    return this.endpoint.name;
  }

  get kind(): FunctionKind {
    return this.endpoint.definition.kind;
  }

  get meta(): Meta {
    return this.endpoint.definition.meta;
  }

  get requestId(): string {
    return this.incoming.requestId;
  }

  get log(): Logger {
    return this.incoming.log;
  }

  get lastEventId(): string | undefined {
    return this.incoming.header(LAST_EVENT_HEADER) || undefined;
  }

  get headers(): Call['headers'] {
    return { get: (name) => this.incoming.header(name.toLowerCase()) ?? null };
  }

  get responseHeaders(): Call['responseHeaders'] {
    const change = (how: 'set' | 'append') => (name: string, value: string) => {
      if (this.#tooLateForCookies && name.toLowerCase() === 'set-cookie') {
        throw new Error(
          'This answer can no longer set a cookie. Call the function over HTTP, outside a batch.',
        );
      }
      this.#answerHeaders ??= new Headers();
      this.#answerHeaders[how](name, value);
    };
    return { set: change('set'), append: change('append') };
  }

  // Made on first use: a controller costs about a tenth of a small call.
  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (this.#abortReason) this.#controller.abort(this.#abortReason);
      else if (!this.#finished) this.incoming.onDisconnect(() => this.#onDisconnect());
    }
    return this.#controller.signal;
  }

  // A getter, so that a handler can destructure it.
  get error(): Call['error'] {
    return (code, ...[data, options]) => {
      const { errors } = this.endpoint.definition;
      const declared = Object.hasOwn(errors, code) ? errors[code] : undefined;
      if (!declared) throw new TypeError(`${this.endpoint.label} declares no error "${code}".`);
      return new RpcError(code, {
        status: declared.status,
        data,
        message: options?.message ?? declared.description,
      });
    };
  }

  get abortReason(): RpcError | undefined {
    return this.#abortReason;
  }

  abort(reason: RpcError): void {
    if (this.#finished || this.#abortReason) return;
    this.#abortReason = reason;
    this.#controller?.abort(reason);
  }

  /** From here on nothing aborts the signal. */
  finish(): void {
    this.#finished = true;
  }

  /** For a call that outlives its caller, at a point where it has nothing to lose by stopping. */
  throwIfCallerIsGone(): void {
    if (!this.#callerIsGone) return;
    this.#outlivesCaller = false;
    this.#onDisconnect();
    throw this.#abortReason;
  }

  #onDisconnect(): void {
    this.#callerIsGone = true;
    if (!this.#outlivesCaller) this.abort(new RpcError('Aborted', { message: 'The caller went away.' }));
  }
}
