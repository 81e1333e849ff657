import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { RpcError } from '@farcall/shared';
import { shortened } from '../zod/issues.js';
import type { HttpRequest } from './exchange.js';

export const tooLarge = (what: string, limit: number): RpcError =>
  new RpcError('PayloadTooLarge', { message: `${what} is larger than the limit of ${limit} bytes.` });

export const cutShort = (): RpcError =>
  new RpcError('BadRequest', { message: 'The request ended before its body did.' });

type Reader<Read> = (bytes: Buffer) => Read | Promise<Read>;

/** Chunks are joined by this many, since a body sent byte by byte would take 200 times its size. */
const CHUNKS_TO_JOIN = 256;

/** Gives what `read` makes of the whole stream. Reading in the same turn saves a call one promise. */
export function collect<Read>(stream: Readable, limit: number, read: Reader<Read>): Promise<Read> {
  return new Promise((resolve, reject) => {
    if (stream.readableEnded)
      return reject(new Error('A hook of the host has already read the request body.'));
    if (stream.destroyed) return reject(cutShort());
    const chunks: Buffer[] = [];
    let joined = 0;
    let size = 0;
    stream.on('data', (piece: Buffer | string) => {
      if (size > limit) return;
      // A stream that the host has put in place may give text.
      const chunk = typeof piece === 'string' ? Buffer.from(piece) : piece;
      size += chunk.length;
      if (size > limit) {
        chunks.length = 0;
        reject(tooLarge('The body', limit));
        stream.pause();
      } else if (chunks.push(chunk) - joined === CHUNKS_TO_JOIN) {
        joined = chunks.push(Buffer.concat(chunks.splice(joined)));
      }
    });
    stream.on('end', () => {
      if (size > limit) return;
      try {
        resolve(read(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)));
      } catch (error) {
        reject(error);
      }
    });
    stream.on('error', () => reject(cutShort()));
  });
}

type Decompress = (bytes: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const DECOMPRESSORS = new Map<string, Decompress>([
  ['gzip', promisify(gunzip)],
  ['x-gzip', promisify(gunzip)],
  ['br', promisify(brotliDecompress)],
  // "deflate" means a zlib stream, but some tools leave its header out.
  [
    'deflate',
    (bytes, options) => promisify(((bytes[0] ?? 0) & 0x0f) === 8 ? inflate : inflateRaw)(bytes, options),
  ],
]);

/** What `read` makes of the whole body, decompressed. The limit holds before and after decompression. */
export function readBody<Read>(request: HttpRequest, limit: number, read: Reader<Read>): Promise<Read> {
  if (Number(request.header('content-length')) > limit) throw tooLarge('The body', limit);
  const encoding = request.header('content-encoding')?.trim().toLowerCase();
  if (!encoding || encoding === 'identity') return collect(request.body(), limit, read);

  const decompress = DECOMPRESSORS.get(encoding);
  if (!decompress) {
    const message = `The Content-Encoding "${shortened(encoding)}" is not supported. Use gzip, deflate, br or none.`;
    throw new RpcError('UnsupportedMediaType', { message });
  }
  return collect(request.body(), limit, (bytes) =>
    decompress(bytes, { maxOutputLength: Math.min(limit, 2 ** 31) }).then(
      read,
      (error: { code?: string }) => {
        if (error.code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge('The decompressed body', limit);
        throw new RpcError('BadRequest', {
          message: `The body is not valid ${encoding}, as its Content-Encoding says.`,
        });
      },
    ),
  );
}
