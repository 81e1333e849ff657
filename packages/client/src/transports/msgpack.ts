import { type BinaryFormat, fitsMessagePack, MSGPACK_TYPE } from '@farcall/shared/internal';
import { decode, encode } from '@msgpack/msgpack';

/**
 * MessagePack for requests and answers. The server needs `formats: [msgpack()]`.
 *
 * @example
 * createClient(todosApi, { transport: httpTransport({ baseUrl, format: msgpack() }) });
 */
export function msgpack(): BinaryFormat {
  return {
    contentType: MSGPACK_TYPE,
    encode: (data) =>
      fitsMessagePack(data) ? encode(data, { maxDepth: Number.POSITIVE_INFINITY }) : undefined,
    decode: (bytes) => decode(bytes),
  };
}
