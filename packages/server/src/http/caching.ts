import type { FunctionDefinition } from '@farcall/shared';
import { type HttpRequest, type HttpResponse, isStreamed } from './exchange.js';
import type { Platform } from './platform.js';

/** Says how a successful GET may be cached, and answers 304 where the client's copy is current. */
export async function withCaching(
  response: HttpResponse,
  request: HttpRequest,
  cache: FunctionDefinition['cache'],
  platform: Platform,
): Promise<HttpResponse> {
  const { headers, body } = response;
  // An answer that sets a cookie belongs to one caller, whatever the contract says.
  const isPublic = cache?.public && !headers['set-cookie'];
  const reuse = cache ? `max-age=${cache.maxAgeSeconds}` : 'no-cache';
  const cacheControl = `${isPublic ? 'public' : 'private'}, ${reuse}`;
  // Without this, a browser would show one user's answer to the next who signs in.
  if (cache && !isPublic) headers.vary = [headers.vary ?? [], 'authorization, cookie'].flat();
  if (body === undefined || isStreamed(body)) return { ...response, cacheControl };

  // Weak, because the host may compress the body.
  const tag = `"${await platform.sha1(body)}"`;
  headers.etag = `W/${tag}`;
  const held = request.header('if-none-match');
  if (held !== '*' && !held?.includes(tag)) return { ...response, cacheControl };
  delete headers['content-type'];
  return { status: 304, headers, cacheControl };
}
