import { RpcError } from '@farcall/shared';
import { LAST_EVENT_HEADER, PER_CALL_HEADERS, SOCKET_PATH } from '@farcall/shared/internal';
import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import type { ContextOption, Service } from '../core/service.js';
import { HEARTBEAT_MS } from '../core/stream.js';
import { refusal } from '../http/refusal.js';
import { Session } from '../messages/session.js';
import { createServer, type ServerOptions } from './create-server.js';
import { headerOf, loggerOf } from './fastify/host.js';
import { send } from './fastify/reply.js';
import { boundPongs, drainBeforeClosing, keepAlive } from './fastify/socket.js';

type WebSocketOptions<Services extends readonly Service[]> = ServerOptions<Services> &
  ContextOption<Services, [upgradeRequest: FastifyRequest]> & {
    /** Default: `/api/_socket`. */
    path?: string;
    /** The origins of other sites whose pages may connect, such as `https://app.example.com`. */
    origins?: readonly string[];
    /**
     * The headers that a call may carry, besides Farcall's own. All others are those of the upgrade request, so
     * that a message cannot pose as your proxy. Default: `['authorization']`.
     */
    callHeaders?: readonly string[];
    /** Milliseconds between heartbeats. Default: 15,000. */
    heartbeatMs?: number;
  };

/** CORS does not apply to WebSockets: any page could connect, and the browser would send its cookies along. */
function isAllowed({ headers: { origin }, host }: FastifyRequest, origins: readonly string[]): boolean {
  return (
    origin === undefined ||
    origins.includes(origin) ||
    (URL.canParse(origin) && new URL(origin).host === host)
  );
}

/**
 * A Fastify plugin that serves services over one WebSocket route. Register `@fastify/websocket` first.
 *
 * @example
 * await app.register(websocket);
 * await app.register(farcallWebSocket({ services: [todos] }));
 */
export function farcallWebSocket<const Services extends readonly Service[]>(
  options: WebSocketOptions<Services>,
): FastifyPluginAsync {
  const {
    path = SOCKET_PATH,
    origins = [],
    callHeaders = ['authorization'],
    heartbeatMs = HEARTBEAT_MS,
  } = options;
  const fromMessage = new Set([
    ...PER_CALL_HEADERS,
    LAST_EVENT_HEADER,
    ...callHeaders.map((name) => name.toLowerCase()),
  ]);

  return async function farcallWebSocketPlugin(app) {
    if (!app.hasDecorator('websocketServer'))
      throw new Error('Register @fastify/websocket before farcallWebSocket.');
    const server = createServer(options);
    app.addHook('preClose', async () => server.close());
    app.addHook('onRequest', (request, reply, done) => {
      if (isAllowed(request, origins)) return done();
      const error = new RpcError('Forbidden', {
        message: 'Pages of this origin may not connect. Add it to `origins`.',
      });
      send(reply, refusal({ log: loggerOf(request), requestId: request.id }, error));
    });

    app.get(path, { websocket: true }, (socket, request) => {
      const session = new Session(server, {
        log: loggerOf(request),
        send: (text) => new Promise((resolve) => socket.send(text, () => resolve())),
        cut: () => socket.terminate(),
        header: (name, inMessage) =>
          (fromMessage.has(name) ? inMessage : undefined) ?? headerOf(request, name),
      });
      socket.on('message', (data) => {
        if (socket.readyState !== socket.OPEN) return;
        // Of a message past the limit, no more is read than it takes to see that.
        const text = data.toString('utf8', 0, server.limits.bodyBytes + 1);
        if (!session.receive(text, () => options.context?.(request)))
          socket.close(1008, 'Not a Farcall message');
      });
      socket.on('close', () => session.close());
      keepAlive(socket, heartbeatMs);
      boundPongs(socket);
      drainBeforeClosing(socket, session);
    });
  };
}
