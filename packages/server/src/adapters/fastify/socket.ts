// The upkeep of one WebSocket.
import type { WebSocket } from '@fastify/websocket';
import type { Session } from '../../messages/session.js';
import { ANSWER_GRACE_MS, FAREWELL_MS } from './shutdown.js';

const MAX_UNSENT_PONGS = 10_000;

/** A page cannot see pings, so it is also sent a message, by which it notices a dead connection. */
export function keepAlive(socket: WebSocket, heartbeatMs: number): void {
  let unanswered = 0;
  const beat = (): void => {
    if (unanswered++ > 2) {
      socket.terminate();
      return;
    }
    socket.ping();
    socket.send(JSON.stringify({ type: 'heartbeat', ms: heartbeatMs }));
  };
  const timer = setInterval(beat, heartbeatMs);
  socket.on('pong', () => {
    unanswered = 0;
  });
  socket.on('close', () => clearInterval(timer));
  beat();
}

/** Each ping is answered, also to a peer that never reads. */
export function boundPongs(socket: WebSocket): void {
  let unsent = 0;
  socket.on('ping', () => {
    unsent = socket.bufferedAmount ? unsent + 1 : 0;
    if (unsent > MAX_UNSENT_PONGS) socket.terminate();
  });
}

/**
 * At shutdown @fastify/websocket calls `close()` on every socket, before any hook of ours. That would cut the calls
 * in flight, and wait 30 s for a peer that does not answer. A close with a code still takes effect at once.
 */
export function drainBeforeClosing(socket: WebSocket, session: Session): void {
  const close = socket.close.bind(socket);
  const closeSoon = (): void => {
    close();
    setTimeout(() => socket.terminate(), FAREWELL_MS).unref();
  };
  socket.close = (code?: number, reason?: string | Buffer) => {
    if (code !== undefined) return close(code, reason);
    const grace = setTimeout(closeSoon, ANSWER_GRACE_MS).unref();
    void session.drain().then(() => {
      clearTimeout(grace);
      closeSoon();
    });
  };
}
