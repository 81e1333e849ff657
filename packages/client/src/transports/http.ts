import type { Answer, ClientCall, Transport } from '@farcall/shared';
import {
  argumentsOf,
  type BinaryFormat,
  decodeResult,
  orBadResponse,
  returnsFile,
} from '@farcall/shared/internal';
import { exchange, type HttpOptions, mayGet, readAnswer } from './http-exchange.js';
import { contentTypeOf } from './http-failure.js';

/**
 * The default transport: one request for each call. Name it yourself to send a call to a second server, or to
 * use a binary format.
 *
 * @example
 * createClient(todosApi, { transport: httpTransport({ baseUrl, format: msgpack() }) });
 */
export function httpTransport(options: HttpOptions & { format?: BinaryFormat } = {}): Transport {
  const { format } = options;
  if (!format) return (call) => exchange(options, call);
  const read = (call: ClientCall, response: Response): Promise<Answer> => readEither(format, call, response);

  return async (call) => {
    const files: Blob[] = [];
    const encoded = mayGet(call) ? undefined : format.encode(argumentsOf(call, { binary: true, files }));
    const bytes = files.length ? undefined : encoded;
    const headers = new Headers(call.headers);
    headers.set('accept', `${format.contentType}, */*`);
    if (bytes) headers.set('content-type', format.contentType);
    return exchange(options, { ...call, headers }, read, bytes);
  };
}

/** A server may answer in JSON all the same. */
async function readEither(format: BinaryFormat, call: ClientCall, response: Response): Promise<Answer> {
  const { status, headers } = response;
  const isValue = call.definition.kind !== 'stream' && !returnsFile(call.definition);
  if (!isValue || status !== 200 || contentTypeOf(response) !== format.contentType)
    return readAnswer(call, response);
  const bytes = new Uint8Array(await response.arrayBuffer());
  return {
    status,
    headers,
    value: orBadResponse(call, response, () => decodeResult(call, format.decode(bytes))),
  };
}
