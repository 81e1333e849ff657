import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import type { FunctionDefinition } from '@farcall/shared';
import type { HttpRequest, HttpResponse } from './exchange.js';

/** Says how a successful GET may be cached, and answers 304 where the client's copy is current. */
export function applyCaching(
  response: HttpResponse,
  request: HttpRequest,
  cache: FunctionDefinition['cache'],
): void {
  const { headers, body } = response;
  // An answer that sets a cookie belongs to one caller, whatever the contract says.
  const isPublic = cache?.public && !headers['set-cookie'];
  const reuse = cache ? `max-age=${cache.maxAgeSeconds}` : 'no-cache';
  headers['cache-control'] ??= `${isPublic ? 'public' : 'private'}, ${reuse}`;
  // Without this, a browser would show one user's answer to the next who signs in.
  if (cache && !isPublic) headers.vary = [headers.vary ?? [], 'authorization, cookie'].flat();
  if (body === undefined || body instanceof Readable) return;

  // Weak, because the host may compress the body.
  const tag = `"${createHash('sha1').update(body).digest('base64url')}"`;
  headers.etag = `W/${tag}`;
  const held = request.header('if-none-match');
  if (held === '*' || held?.includes(tag)) {
    response.status = 304;
    response.body = undefined;
    delete headers['content-type'];
  }
}
