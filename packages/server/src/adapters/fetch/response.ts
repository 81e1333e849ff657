import { type HttpResponse, isStreamed, type ResponseHeaders } from '../../http/exchange.js';
import { toReadableStream } from '../../web/streams.js';
import type { FetchHttpRequest } from './request.js';

/** Hosts take a record fastest, but only pairs can repeat a name. */
function toHeadersInit(headers: ResponseHeaders): HeadersInit {
  if (!Object.values(headers).some(Array.isArray)) return headers as Record<string, string>;
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
}

export function toResponse(response: HttpResponse, request: FetchHttpRequest): Response {
  const { status, headers, body, cacheControl } = response;
  if (cacheControl) headers['cache-control'] ??= cacheControl;
  const init = { status, headers: toHeadersInit(headers) };
  const isHead = request.method === 'HEAD';
  if (isStreamed(body) && !isHead) {
    const chunks = body[Symbol.asyncIterator]();
    request.onEnd(() => void chunks.return?.());
    return new Response(
      toReadableStream(chunks, () => request.end()),
      init,
    );
  }
  request.end();
  return new Response(isHead ? null : (body as BodyInit | undefined), init);
}
