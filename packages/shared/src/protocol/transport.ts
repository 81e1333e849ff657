import { CodecError } from '../codec/codec-error.js';
import { decode } from '../codec/decode.js';
import type { Encoding } from '../codec/encode.js';
import { encodeArguments } from '../codec/json.js';
import type { Api } from '../contract/define-api.js';
import type { FunctionDefinition } from '../contract/functions.js';
import { returnsNothing } from '../contract/results.js';
import { RpcError } from '../errors/rpc-error.js';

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

export const TIMEOUT_HEADER = 'farcall-timeout';
export const UPLOAD_HEADER = 'farcall-upload';
export const IDEMPOTENCY_HEADER = 'idempotency-key';
export const REPLAYED_HEADER = 'idempotent-replayed';
export const LAST_EVENT_HEADER = 'last-event-id';

/** The headers that belong to one call even where many calls share a request or a connection. */
export const PER_CALL_HEADERS = [TIMEOUT_HEADER, IDEMPOTENCY_HEADER, 'traceparent', 'tracestate', 'baggage'];

export const labelOf = (call: Pick<ClientCall, 'api' | 'name'>): string => `${call.api.name}.${call.name}`;

export const networkError = (call: ClientCall, what: string, cause?: unknown): RpcError =>
  new RpcError('Network', { message: `${labelOf(call)}: ${what}`, cause });

/** Encodes a call's arguments. One that cannot travel fails as it would have on the server. */
export function argumentsOf(
  call: Pick<ClientCall, 'api' | 'name' | 'definition' | 'args'>,
  state: Encoding,
): unknown[] {
  try {
    return encodeArguments(call.definition, call.args, state);
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    throw new RpcError('InvalidArguments', {
      message: `${labelOf(call)}: argument ${error.message}`,
      issues: [{ path: error.path, message: error.reason }],
    });
  }
}

export function decodeResult({ definition }: ClientCall, data: unknown): unknown {
  // A client that expects nothing tolerates a server that has since begun to return something.
  return returnsNothing(definition) ? undefined : decode(definition.result, 'output', data);
}

/** Runs `read`, and reports whatever stops it as an answer that this client cannot use. */
export function reading<Value>(call: ClientCall, status: number, headers: Headers, read: () => Value): Value {
  try {
    return read();
  } catch (cause) {
    throw new RpcError('BadResponse', {
      message: `${labelOf(call)}: unexpected answer (HTTP ${status}): ${(cause as Error).message}`,
      status,
      headers,
      cause,
    });
  }
}
