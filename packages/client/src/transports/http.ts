import type { Answer, ClientCall, Transport } from '@farcall/shared';
import {
  argumentsOf,
  type BinaryFormat,
  decodeResult,
  reading,
  returnsFile,
  returnsNothing,
  toJson,
} from '@farcall/shared/internal';
import { contentTypeOf, failureOf, overNetwork } from './http-failure.js';

export interface HttpOptions {
  /** Where the server's routes start, with any prefix. Default: the page's origin. */
  baseUrl?: string;
  /** `include` sends cookies to another origin. Default: as `fetch` does. */
  credentials?: 'omit' | 'same-origin' | 'include';
  /** Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

const MAX_URL_LENGTH = 2000;

export const urlOf = (
  { baseUrl = globalThis.location?.origin ?? '' }: HttpOptions,
  { api }: ClientCall,
  name: string,
): string => baseUrl.replace(/\/+$/, '') + api.route(api.name, name);

/**
 * The default transport: one request for each call. Name it yourself to send a call to a second server, or to
 * use a binary format.
 *
 * @example
 * createClient(todosApi, { transport: httpTransport({ baseUrl, format: msgpack() }) });
 */
export function httpTransport(options: HttpOptions & { format?: BinaryFormat } = {}): Transport {
  const { credentials, format } = options;
  return async (call) => {
    const { definition, signal } = call;
    const state = { files: [] };
    const binary = format?.encode(argumentsOf(call, { binary: true, files: state.files }));
    const json = (): string => toJson(argumentsOf(call, Object.assign(state, { files: [] })), state);
    const mayGet =
      definition.kind !== 'mutation' && (definition.cache || call.args.every((arg) => arg === undefined));
    const body = binary && !mayGet && !state.files.length ? binary : json();

    const headers = new Headers(call.headers);
    const init: RequestInit = { method: 'POST', headers, credentials, signal };
    let url = urlOf(options, call, call.name);
    let send = options.fetch ?? fetch;
    if (format) headers.set('accept', `${format.contentType}, */*`);
    const query = mayGet && (body === '[]' ? '' : `?args=${encodeURIComponent(body as string)}`);
    if (state.files.length) {
      send = async (to) =>
        (await import('./files.js')).upload(to, init, body as string, state.files, call, options.fetch);
    } else if (typeof query === 'string' && url.length + query.length < MAX_URL_LENGTH) {
      url += query;
      init.method = 'GET';
    } else {
      init.body = body as BodyInit;
      headers.set('content-type', body === binary ? `${format?.contentType}` : 'application/json');
    }
    return overNetwork(call, url, async () => readAnswer(call, await send(url, init), format));
  };
}

async function readAnswer(call: ClientCall, response: Response, format?: BinaryFormat): Promise<Answer> {
  const { status, headers } = response;
  const { definition } = call;
  const type = contentTypeOf(response);
  const answer = (value: unknown): Answer => ({ value, status, headers });
  const decoded = (read: () => unknown): Answer =>
    answer(reading(call, status, headers, () => decodeResult(call, read())));

  // Streams and files are loaded on first use, so that a page with none does not carry them.
  if (definition.kind === 'stream') {
    if (status === 200 && type === 'text/event-stream') {
      return answer((await import('./event-stream.js')).readEvents(call, response));
    }
  } else if (returnsFile(definition)) {
    if (status === 200 && headers.has('content-disposition')) {
      return answer(await (await import('./files.js')).download(call, response));
    }
  } else if (status === 204 && returnsNothing(definition)) {
    return answer(undefined);
  } else if (status === 200 && type === 'application/json') {
    const text = await response.text();
    return decoded(() => JSON.parse(text));
  } else if (status === 200 && type === format?.contentType) {
    const bytes = new Uint8Array(await response.arrayBuffer());
    return decoded(() => format.decode(bytes));
  }
  throw await failureOf(call, response);
}
