import type { Problem } from '@farcall/shared/internal';
import type { Endpoint } from '../core/endpoints.js';
import type { Incoming } from '../core/incoming.js';

/** The text of each `:name` of a path. */
export type PathTexts = Readonly<Record<string, string>>;

/** An HTTP request, as an adapter presents it. */
export interface HttpRequest extends Incoming {
  readonly method: string;
  /** The path and query, as sent. */
  readonly url: string;
  /** The host and port that it was sent to. */
  readonly host: string;
  /** Set once the host has sent an answer of its own, as its `context` may. */
  readonly sentStatus?: number;
  /** Rejects past `limit` bytes. Nothing of the body is read until this or `bodyChunks` is called. */
  wholeBody(limit: number): Promise<Uint8Array>;
  /** Leaving the loop early leaves the connection open, so that an error can still be sent. */
  bodyChunks(): AsyncIterable<Uint8Array>;
  /** Calls `listener` once the answer has been sent, or never will be. */
  onEnd(listener: () => void): void;
}

export type ResponseHeaders = Record<string, string | string[]>;

/** An HTTP response, for an adapter to send. The lists in `headers` add to what the host has set. */
export interface HttpResponse {
  status: number;
  /** The code of the error that it tells of. */
  code?: string;
  headers: ResponseHeaders;
  /** For where neither `headers` nor the host has a `Cache-Control`. */
  cacheControl?: string;
  /** What its status and headers hold of the result, as text. An ETag has to cover that too. */
  besideBody?: string;
  body?: string | Uint8Array | AsyncIterable<Uint8Array>;
}

export const isStreamed = (body: HttpResponse['body']): body is AsyncIterable<Uint8Array> =>
  typeof body === 'object' && Symbol.asyncIterator in body;

export interface HttpRoute {
  readonly path: string;
  /** What the route is for, in messages. */
  readonly label: string;
  /** The function that it serves. */
  readonly endpoint?: Endpoint;
  /** Its answer comes piece by piece, so it must not be compressed or buffered. */
  readonly unbuffered?: boolean;
  /** Its answer is a stream, whose reader resumes elsewhere when the server closes. */
  readonly endless?: boolean;
  /** Another spelling of a route, which may be left out. */
  readonly isSpare?: boolean;
  /** Shared caches may keep its answer, unless the host adds a cookie to it. */
  readonly shared?: boolean;
  /** Set on a REST route. It shares its path with other methods, and a segment such as `:id` matches any. */
  readonly restMethods?: readonly string[];
  /** The answer to a request that fails before it gets here, where that is no problem document. */
  readonly refuse?: (request: Pick<HttpRequest, 'log' | 'requestId'>, error: unknown) => HttpResponse;
  /** Never rejects. */
  respond(request: HttpRequest, path?: PathTexts): Promise<HttpResponse>;
}

export const JSON_TYPE = 'application/json; charset=utf-8';

/** What keeps proxies from holding back the pieces of a streamed answer. */
export const UNBUFFERED_HEADERS = { 'cache-control': 'no-store, no-transform', 'x-accel-buffering': 'no' };

/** The headers that add to what others have set. */
export const LIST_HEADERS: ReadonlySet<string> = new Set([
  'set-cookie',
  'vary',
  'access-control-expose-headers',
]);

/** Puts the headers that middleware and handler have set over our own. */
export function withCallHeaders(headers: ResponseHeaders, set: Headers | undefined): ResponseHeaders {
  for (const [name, value] of set ?? []) {
    headers[name] = LIST_HEADERS.has(name) ? [headers[name] ?? [], value].flat() : value;
  }
  return headers;
}

export function problemResponse(problem: Problem, set?: Headers): HttpResponse {
  const headers = withCallHeaders({}, set);
  headers['content-type'] = 'application/problem+json; charset=utf-8';
  headers['cache-control'] = 'no-store';
  // A page on another origin can only read the headers that are named to it.
  if (problem.status === 429 || problem.status >= 500) {
    const exposed = headers['access-control-expose-headers'] ?? [];
    headers['access-control-expose-headers'] = [exposed, 'retry-after, idempotent-replayed'].flat();
  }
  return { status: problem.status, code: problem.code, headers, body: JSON.stringify(problem) };
}
