import type { FunctionDefinition } from '@farcall/shared';
import { API_KEY_HEADERS } from '../idempotency/default-caller.js';
import { type HttpRequest, type HttpResponse, isStreamed } from './exchange.js';
import type { Platform } from './platform.js';

/** Tells caches that the answer depends on these headers of the request. */
export function addVary({ headers }: HttpResponse, names: readonly string[]): void {
  if (names.length) headers.vary = [headers.vary ?? [], names.join(', ')].flat();
}

/** Says how a successful GET may be cached, and answers 304 where the client's copy is current. */
export async function withCaching(
  response: HttpResponse,
  request: HttpRequest,
  { cache, kind }: FunctionDefinition,
  platform: Platform,
): Promise<HttpResponse> {
  const { status, headers, body, besideBody } = response;
  // A cache would give the refusal of one range to whoever asks for the file.
  if (status >= 400) return { ...response, cacheControl: 'no-store' };
  const isEndless = kind === 'stream';
  // An answer that sets a cookie belongs to one caller, whatever the contract says.
  const isPublic = cache?.public && !headers['set-cookie'];
  const reuse = cache ? `max-age=${cache.maxAgeSeconds}` : 'no-cache';
  const cacheControl = `${isPublic ? 'public' : 'private'}, ${reuse}`;
  // Without this, a browser would show one user's answer to the next who signs in: while it is fresh, or where a
  // handler gives both the same tag.
  if (!isPublic && (cache || headers.etag)) addVary(response, credentialHeadersOf(request));
  if (status >= 300) return { ...response, cacheControl };
  if (body !== undefined && !isStreamed(body) && headers.etag === undefined) {
    let hash = await platform.sha1(body);
    if (besideBody) hash = await platform.sha1(hash + besideBody);
    // It is weak, because the host may compress the body.
    headers.etag = `W/"${hash}"`;
  }
  if (isEndless || !isCurrent(request.header('if-none-match'), headers.etag))
    return { ...response, cacheControl };
  for (const name of ['content-type', 'content-length', 'content-range']) delete headers[name];
  return { status: 304, headers, cacheControl };
}

function credentialHeadersOf(request: HttpRequest): string[] {
  return ['authorization', 'cookie', ...API_KEY_HEADERS.filter((name) => request.header(name) !== undefined)];
}

/** Tags are compared weakly, as RFC 9110 has it for `If-None-Match`. */
function isCurrent(held: string | undefined, etag: string | string[] | undefined): boolean {
  if (held === undefined || typeof etag !== 'string') return false;
  const opaque = (tag: string): string => tag.trim().replace(/^W\//, '');
  const tags = held.match(/(W\/)?"[^"]*"|[^\s,]+/g) ?? [];
  return held === '*' || tags.some((tag) => opaque(tag) === opaque(etag));
}
