import type { Transport } from '@farcall/shared';
import { type Dispatcher, getGlobalDispatcher } from 'undici';
import { exchange } from './http-exchange.js';

interface UndiciOptions {
  /** Where the server's routes start, with any prefix. */
  baseUrl: string;
  /** A `Pool`, an `Agent` or a `ProxyAgent` of your own. Default: undici's global one. */
  dispatcher?: Pick<Dispatcher, 'request'>;
}

/**
 * HTTP from Node without `fetch`, for calls between services. It follows no redirect, and asks for no compression.
 *
 * @example
 * createClient(todosApi, { transport: undiciTransport({ baseUrl: 'http://todos.internal:3000' }) });
 */
export function undiciTransport(options: UndiciOptions): Transport {
  const { baseUrl, dispatcher } = options ?? {};
  if (!/^https?:\/\//i.test(baseUrl) || !URL.canParse(baseUrl))
    throw new TypeError('undiciTransport needs a baseUrl that starts with http:// or https://.');
  const { origin, pathname } = new URL(baseUrl);

  async function send(url: string, { method, headers, body, signal }: RequestInit): Promise<Response> {
    const answer = await (dispatcher ?? getGlobalDispatcher()).request({
      origin,
      // A route may hold characters that a request line cannot.
      path: url.slice(origin.length).replace(/[^!-~]+/g, encodeURI),
      method: method as Dispatcher.HttpMethod,
      headers: [...(headers as Headers)].flat(),
      body: body as Dispatcher.RequestOptions['body'],
      signal,
    });
    return toResponse(answer);
  }
  const http = { baseUrl: origin + pathname, fetch: send };
  return (call) => exchange(http, call);
}

function toResponse({ statusCode: status, headers: given, body }: Dispatcher.ResponseData): Response {
  const headers = new Headers();
  for (const [name, value = ''] of Object.entries(given)) {
    if (typeof value === 'string') headers.append(name, value);
    else for (const each of value) headers.append(name, each);
  }
  const isStreamed =
    status === 200 && (given['content-disposition'] || given['content-type']?.includes('text/event-stream'));
  if (isStreamed) return new Response(body.body, { status, headers });
  if (status === 204) void body.dump();
  // Of any other answer only this much is read, and a real `Response` costs more than the rest of the call.
  return { status, headers, text: () => body.text() } as Response;
}
