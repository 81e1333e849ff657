import { RpcError } from '@farcall/shared';
import { fromUtf8 } from '../text/utf8.js';

/** For the type bytes from 0xc0 on: what follows, and how many bytes its size or its value takes. */
type Follows = 'value' | 'bytes' | 'text' | 'items' | 'pairs';
// biome-ignore format: a table
const LAYOUTS: Record<number, [Follows, number]> = {
  192: ['value', 0], 194: ['value', 0], 195: ['value', 0],
  196: ['bytes', 1], 197: ['bytes', 2], 198: ['bytes', 4],
  202: ['value', 4], 203: ['value', 8],
  204: ['value', 1], 205: ['value', 2], 206: ['value', 4], 207: ['value', 8],
  208: ['value', 1], 209: ['value', 2], 210: ['value', 4], 211: ['value', 8],
  217: ['text', 1], 218: ['text', 2], 219: ['text', 4],
  220: ['items', 2], 221: ['items', 4], 222: ['pairs', 2], 223: ['pairs', 4],
};

/** Far above any useful `limits.depth`, which is applied later, and far below what would strain the decoder. */
const MAX_DEPTH = 10_000;

/** The least that each takes in JSON. Here an empty map is one byte, and an empty byte array two. */
const JSON_BYTES = { pairs: 3, items: 3, bytes: 16, text: 0, value: 0 };

function isText(bytes: Uint8Array, start: number, end: number): boolean {
  for (let index = start; index < end; index++) {
    if ((bytes[index] as number) > 0x7f) return fromUtf8(bytes.subarray(index, end)) !== undefined;
  }
  return true;
}

/** The type bytes from 0x80 to 0xbf hold a small size themselves. */
function shortForm(type: number): [Follows, size: number] {
  if (type < 0x90) return ['pairs', type & 0x0f];
  return type < 0xa0 ? ['items', type & 0x0f] : ['text', type & 0x1f];
}

/**
 * Skims a message before it is decoded. The decoder allocates an array at the size that its header claims, so
 * a few kilobytes of nested headers could ask for gigabytes. It also reads broken UTF-8 without complaint.
 */
export function checkMessagePack(bytes: Uint8Array, bodyBytes: number): void {
  let weight = 0;
  const outer: number[] = [];
  let left = 1;
  let position = 0;
  while (left || outer.length) {
    if (!left) {
      left = outer.pop() as number;
      continue;
    }
    left--;
    const type = bytes[position++];
    if (type === undefined) throw new Error('it ends too early.');
    if (type < 0x80 || type >= 0xe0) continue;

    let [follows, size] = shortForm(type);
    if (type >= 0xc0) {
      const layout = LAYOUTS[type];
      if (!layout) throw new Error('extension types are not read. Send a date as an RFC 3339 string.');
      follows = layout[0];
      size = follows === 'value' ? layout[1] : 0;
      for (let count = follows === 'value' ? 0 : layout[1]; count > 0; count--)
        size = size * 256 + (bytes[position++] ?? 0);
    }
    if (size > bytes.length - position) throw new Error('it ends too early.');

    weight += JSON_BYTES[follows];
    if (weight > bodyBytes) {
      throw new RpcError('PayloadTooLarge', {
        message: `The body holds more maps, arrays and byte arrays than ${bodyBytes} bytes of JSON could (limits.bodyBytes).`,
      });
    }

    if (follows === 'items' || follows === 'pairs') {
      if (outer.push(left) > MAX_DEPTH) throw new Error('it is nested too deeply.');
      left = follows === 'pairs' ? size * 2 : size;
    } else {
      if (follows === 'text' && !isText(bytes, position, position + size))
        throw new Error('a string is not UTF-8.');
      position += size;
    }
  }
}
