import type { Encoding } from '../codec/encode.js';
import { toJson } from '../codec/json.js';
import { errorFrom, type Problem } from '../errors/problem.js';
import {
  type Answer,
  argumentsOf,
  type ClientCall,
  decodeResult,
  reading,
  type TransportEvent,
} from './transport.js';

/** The version of the message protocol, sent with every call. */
export const PROTOCOL_VERSION = 1;

/** How many events of a stream the server may send ahead of the reader. */
export const STREAM_WINDOW = 32;

export type MessageHeaders = Record<string, string>;

export interface CallMessage {
  id: string;
  type: 'call';
  v: number;
  api: string;
  name: string;
  headers?: MessageHeaders;
  args?: unknown;
}

/** From client to server. Every message is one JSON text. */
export type ClientMessage =
  CallMessage | { id: string; type: 'credit'; count: number } | { id: string; type: 'cancel' };

export type ResultMessage = { id: string; type: 'result'; headers?: MessageHeaders; value?: unknown };
export type ErrorMessage = { id: string; type: 'error'; headers?: MessageHeaders; problem: Problem };

/** From server to client. The lines of a batch's answer are the `result` and `error` messages. */
export type ServerMessage =
  | ResultMessage
  | ErrorMessage
  | { id: string; type: 'open'; headers?: MessageHeaders }
  | { id: string; type: 'event'; eventId?: string; value?: unknown }
  | { id: string; type: 'end' }
  | { id?: undefined; type: 'heartbeat'; ms: number }
  | { id?: undefined; type: 'closed' };

/** Adds a key whose value is JSON text already to the JSON text of `head`. */
export function withJson(head: object, key: string, json: string | undefined): string {
  const text = JSON.stringify(head);
  return json === undefined ? text : `${text.slice(0, -1)},"${key}":${json}}`;
}

export function argumentsJson(call: ClientCall, state: Encoding = {}): string {
  return toJson(argumentsOf(call, state), state);
}

/** The answer that a `result` message stands for. An `error` message is thrown. */
export function answerFrom(call: ClientCall, message: ResultMessage | ErrorMessage): Answer {
  const headers = new Headers(message.headers);
  if (message.type === 'error') {
    const { problem } = message;
    throw reading(call, problem?.status, headers, () => errorFrom(problem, call.definition, headers));
  }
  const status = 'value' in message ? 200 : 204;
  return { status, headers, value: reading(call, status, headers, () => decodeResult(call, message.value)) };
}

/** One event of a stream, decoded. `data` is `undefined` for an event that only tells a position. */
export function eventFrom(
  call: ClientCall,
  headers: Headers,
  id: string | undefined,
  data: unknown,
): TransportEvent {
  return data === undefined
    ? { id }
    : { id, value: reading(call, 200, headers, () => decodeResult(call, data)) };
}

export const HEARTBEAT_MS = 15_000;

/** A connection counts as dead once three heartbeats have failed to come, and never within a second. */
export const silenceLimitMs = (heartbeatMs: number): number => Math.max(1000, heartbeatMs * 3);

/** Tells the other end of a port that no more answers will come. */
export const CLOSED_MESSAGE = '{"type":"closed"}';

export const SOCKET_PATH = '/api/_socket';
