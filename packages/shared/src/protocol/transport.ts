import type { Api } from '../contract/api.js';
import type { FunctionDefinition } from '../contract/functions.js';

/** How much of an upload or a download has passed, in bytes. */
export interface Progress {
  readonly loaded: number;
  /** Unknown for a download that is compressed on its way. */
  readonly total: number | undefined;
}

/** A call on its way out, as client middleware and transports see it. To change it, pass on a copy. */
export interface ClientCall {
  readonly api: Api;
  /** The function's name. */
  readonly name: string;
  readonly definition: FunctionDefinition;
  readonly args: readonly unknown[];
  readonly headers: Headers;
  /** Aborts when the caller gives up or the deadline passes. */
  readonly signal?: AbortSignal;
  /** When the call times out, on the clock of `Date.now()`. */
  readonly deadline?: number;
  /** The answer must come from the server, and from no cache on the way. */
  readonly fresh?: boolean;
  readonly onUploadProgress?: (progress: Progress) => void;
  readonly onDownloadProgress?: (progress: Progress) => void;
  /** Called with the final form of the call each time it reaches the transport. */
  readonly onAttempt?: (call: ClientCall) => void;
}

/** A successful answer. For a stream, `value` is an async iterable of `TransportEvent`. */
export interface Answer<Value = unknown> {
  readonly value: Value;
  readonly status: number;
  readonly headers: Headers;
}

/** One step of a stream. With no `value` key, it only tells the id to resume from. */
export interface TransportEvent {
  readonly id?: string;
  readonly value?: unknown;
}

/** Carries one call to a server. It resolves to the decoded answer, or rejects with an `RpcError`. */
export type Transport = (call: ClientCall) => Promise<Answer>;
