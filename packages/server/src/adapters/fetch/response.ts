import { type HttpResponse, isStreamed } from '../../http/exchange.js';
import { toReadableStream } from '../../web/streams.js';
import type { FetchHttpRequest } from './request.js';

export function toResponse(response: HttpResponse, request: FetchHttpRequest): Response {
  const { status, headers, body, cacheControl } = response;
  if (cacheControl) headers['cache-control'] ??= cacheControl;
  const pairs = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  const init = { status, headers: pairs };
  if (isStreamed(body) && request.method !== 'HEAD') {
    const chunks = body[Symbol.asyncIterator]();
    request.onEnd(() => void chunks.return?.());
    return new Response(toReadableStream(chunks, request.end), init);
  }
  request.end();
  return new Response(request.method === 'HEAD' ? null : (body as BodyInit | undefined), init);
}
