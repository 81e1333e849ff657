import type { Problem } from '../errors/problem.js';

/** The version of the message protocol, sent with every call. */
export const PROTOCOL_VERSION = 1;

/** How many events of a stream the server may send ahead of the reader. */
export const STREAM_WINDOW = 32;

type MessageHeaders = Record<string, string>;

interface CallMessage {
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

export const SOCKET_PATH = '/api/_socket';
