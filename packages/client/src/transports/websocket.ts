import type { ClientCall } from '@farcall/shared';
import { SOCKET_PATH } from '@farcall/shared/internal';
import { afterSilence } from '../core/silence.js';
import { type ClosableTransport, Connection } from './connection.js';

/** The part of a WebSocket that is used here. The browser's fits it, and so does that of `ws`. */
interface Socket {
  send(text: string): void;
  close(): void;
  addEventListener(type: 'open' | 'close' | 'error', listener: () => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
}

interface WebSocketOptions {
  /** Where the server's routes start, as `http(s)://` or `ws(s)://`. Default: the page's origin. */
  baseUrl?: string;
  /** Default: `/api/_socket`. */
  path?: string;
  /** Default: the global one. Node 20 has none: pass that of `ws`. */
  WebSocket?: new (
    url: string,
  ) => Socket;
}

/** An upgrade that hangs is given up after this long. */
const OPENING_MS = 10_000;

/**
 * Carries calls and streams over one WebSocket, which is opened by the first call. When it is lost, the calls in
 * flight fail as `Network`, and the next call opens a new one.
 *
 * @example
 * createClient(todosApi, { transport: webSocketTransport({ baseUrl }) });
 */
export function webSocketTransport(options: WebSocketOptions = {}): ClosableTransport {
  const {
    baseUrl = globalThis.location?.origin,
    path = SOCKET_PATH,
    WebSocket = globalThis.WebSocket,
  } = options;
  let current: ReturnType<typeof connect> | undefined;
  let closed: Connection | undefined;

  const call = async (clientCall: ClientCall) => {
    if (!baseUrl) throw new TypeError('webSocketTransport needs a baseUrl outside a browser.');
    if (!WebSocket)
      throw new TypeError('This runtime has no WebSocket. Pass that of the "ws" package as `WebSocket`.');
    if (closed) return closed.call(clientCall);
    if (!current || current.connection.closed) {
      current = connect(new WebSocket(baseUrl.replace(/^http/, 'ws').replace(/\/+$/, '') + path));
    }
    return current.connection.call(clientCall);
  };
  return Object.assign(call, {
    close() {
      current?.drop('the transport is closed');
      closed = new Connection(() => {});
      closed.close('the transport is closed');
    },
  });
}

function connect(socket: Socket): { connection: Connection; drop(why: string): void } {
  let unsent: Map<string, string> | undefined = new Map();
  let heartbeatMs: number | undefined;
  let stopWatching: (() => void) | undefined;
  const connection = new Connection((text, id) => {
    if (!unsent) socket.send(text);
    // A second message about a call that has not left is its cancel, and then neither need go.
    else if (!unsent.delete(id)) unsent.set(id, text);
  });
  const drop = (why: string): void => {
    stopWatching?.();
    clearTimeout(opening);
    connection.close(why);
    socket.close();
  };
  const lost = (): void => drop(unsent ? 'the WebSocket could not be opened' : 'the WebSocket was lost');
  const opening = setTimeout(lost, OPENING_MS);

  socket.addEventListener('open', () => {
    clearTimeout(opening);
    for (const text of unsent?.values() ?? []) socket.send(text);
    unsent = undefined;
  });
  socket.addEventListener('message', ({ data }) => {
    const message = connection.receive(`${data}`);
    if (message?.type === 'heartbeat') heartbeatMs = message.ms;
    stopWatching?.();
    if (heartbeatMs && !connection.closed)
      stopWatching = afterSilence(heartbeatMs, () => drop('the WebSocket has gone silent'));
  });
  socket.addEventListener('error', lost);
  socket.addEventListener('close', lost);
  return { connection, drop };
}
