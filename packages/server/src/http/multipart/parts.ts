import type { RpcError } from '@farcall/shared';
import { toUtf8 } from '../../text/utf8.js';
import { collect } from '../byte-collector.js';
import { badRequest, tooLarge } from '../errors.js';
import { type PartHead, partHeadOf } from './part-head.js';
import { Marker, Scanner } from './scanner.js';

export interface Part extends PartHead {
  /** It must be read to its end before the next part is asked for. */
  content: AsyncIterable<Uint8Array>;
}

const MAX_HEAD_BYTES = 80 * 1024;
const MAX_BOUNDARY_LENGTH = 250;
const END_OF_HEAD = new Marker('\r\n\r\n');
const END_OF_FORM = new Marker('--');

export const malformed = (): RpcError =>
  badRequest('The body is not valid multipart/form-data. Check its boundary.');

/** Splits a multipart body (RFC 2046) as it comes. `nextChunk` gives `undefined` at the body's end. */
export async function* partsOf(
  nextChunk: () => Promise<Uint8Array | undefined>,
  boundary: string | undefined,
): AsyncGenerator<Part, void> {
  if (!boundary || boundary.length > MAX_BOUNDARY_LENGTH) throw malformed();
  const delimiter = new Marker(`\r\n--${boundary}`);
  // The first delimiter may stand at the very start, with no line break before it.
  const scanner = new Scanner(async () => (await nextChunk()) ?? Promise.reject(malformed()), toUtf8('\r\n'));

  await scanner.skipPast(delimiter);
  while (!(await scanner.isAt(END_OF_FORM))) {
    // Some writers put out a delimiter with no part after it.
    if (await scanner.isAt(delimiter)) {
      yield { ...partHeadOf([]), content: scanner.until(delimiter) };
      continue;
    }
    const head = await collect(scanner.until(END_OF_HEAD), MAX_HEAD_BYTES);
    if (!head) throw tooLarge('The head of a part', MAX_HEAD_BYTES);
    // A line that starts with a space goes on the one before.
    const [afterDelimiter, ...lines] = new TextDecoder()
      .decode(head)
      .replace(/\r\n(?=[ \t])/g, '')
      .split('\r\n');
    if (afterDelimiter?.trim()) throw malformed();
    yield { ...partHeadOf(lines), content: scanner.until(delimiter) };
  }
  // What follows the form means nothing, but a request that was cut there is still cut.
  while (await nextChunk());
}
