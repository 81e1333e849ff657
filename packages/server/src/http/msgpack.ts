import { type BinaryFormat, fitsMessagePack, MSGPACK_TYPE } from '@farcall/shared/internal';
import { decode, encode } from '@msgpack/msgpack';
import { checkMessagePack } from './check-msgpack.js';

/**
 * MessagePack beside JSON. A request uses it through `Content-Type`, and asks for it through `Accept`.
 *
 * @example
 * app.register(farcall({ services, formats: [msgpack()] }));
 */
export function msgpack(): BinaryFormat {
  return {
    contentType: MSGPACK_TYPE,
    encode: (data) =>
      fitsMessagePack(data) ? encode(data, { maxDepth: Number.POSITIVE_INFINITY }) : undefined,
    decode(bytes, bodyBytes = Number.POSITIVE_INFINITY) {
      checkMessagePack(bytes, bodyBytes);
      return decode(bytes);
    },
  };
}
