import { Readable } from 'node:stream';
import { RpcError } from '@farcall/shared';
import { onAbort } from '@farcall/shared/internal';
import type { Logger } from '../core/call.js';
import type { ContextOption, Service } from '../core/implement.js';
import { consoleLogger, newRequestId, Server, type ServerOptions, unknownFunction } from '../core/server.js';
import type { HttpRequest, HttpResponse } from '../http/exchange.js';
import { refusal } from '../http/refusal.js';
import { type HttpOptions, routesOf } from '../http/routes.js';

type FetchOptions<Services extends readonly Service[]> = ServerOptions<Services> &
  HttpOptions &
  ContextOption<Services, [request: Request]> & {
    /** What the host puts before every route, such as `/rpc`. Default: nothing. */
    prefix?: string;
    /** Default: the console. */
    logger?: Logger;
  };

/** Answers requests. `close` ends the open streams, so that their clients resume elsewhere. */
export type FetchHandler = ((request: Request) => Promise<Response>) & { close(): void };

/**
 * Serves services from any host that speaks `Request` and `Response`, on a runtime with Node's modules.
 *
 * @example
 * const handler = fetchHandler({ services: [todos] });
 * hono.all('/api/*', (c) => handler(c.req.raw));
 */
export function fetchHandler<const Services extends readonly Service[]>(
  options: FetchOptions<Services>,
): FetchHandler {
  const server = new Server(options);
  const prefix = options.prefix?.replace(/\/$/, '') ?? '';
  const { calls, docs, folders } = routesOf(server, options);
  const pathnameOf = (path: string): string => new URL(`http://host${prefix}${path}`).pathname;
  const routes = new Map([...calls, ...docs].map((route) => [pathnameOf(route.path), route]));

  async function handle(request: Request): Promise<Response> {
    const { pathname, search } = new URL(request.url);
    const ended = new AbortController();
    const listeners: (() => void)[] = [];
    const stopListening = onAbort(request.signal, () => ended.abort());
    onAbort(ended.signal, () => {
      for (const listener of listeners) listener();
    });
    const onEnd = (listener: () => void): void =>
      void (ended.signal.aborted ? listener() : listeners.push(listener));

    const httpRequest: HttpRequest = {
      method: request.method,
      url: pathname + search,
      requestId: newRequestId(),
      log: options.logger ?? consoleLogger,
      header: (name) => request.headers.get(name) ?? undefined,
      context: () => options.context?.(request),
      body: () => Readable.from(buffersOf(request.body), { objectMode: false }),
      onDisconnect: onEnd,
      onEnd,
    };
    const inOurFolder = (): boolean => folders.some((folder) => pathname.startsWith(pathnameOf(folder)));
    const response =
      (await routes.get(pathname)?.respond(httpRequest)) ??
      refusal(httpRequest, inOurFolder() ? unknownFunction() : new RpcError('NotFound'));
    return toResponse(response, request.method, ended.signal, () => {
      stopListening();
      ended.abort();
    });
  }
  return Object.assign(handle, { close: () => server.close() });
}

async function* buffersOf(body: ReadableStream<Uint8Array> | null): AsyncGenerator<Uint8Array> {
  if (body) yield* body;
}

function toResponse(
  { status, headers, body }: HttpResponse,
  method: string,
  ended: AbortSignal,
  end: () => void,
): Response {
  const pairs = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  );
  const init = { status, headers: pairs as [string, string][] };
  if (!(body instanceof Readable) || method === 'HEAD') {
    end();
    return new Response(method === 'HEAD' ? null : (body as BodyInit | undefined), init);
  }
  body.once('close', end);
  onAbort(ended, () => body.destroy());
  const chunks = body[Symbol.asyncIterator]();
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void body.destroy(),
  });
  return new Response(stream, init);
}
