import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { RpcError } from '@farcall/shared';
import { shortened } from '../values/issues.js';
import type { HttpRequest } from './exchange.js';

export const tooLarge = (what: string, limit: number): RpcError =>
  new RpcError('PayloadTooLarge', { message: `${what} is larger than the limit of ${limit} bytes.` });

export const cutShort = (): RpcError =>
  new RpcError('BadRequest', { message: 'The request ended before its body did.' });

export function collect(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (stream.readableEnded)
      return reject(new Error('A hook of the host has already read the request body.'));
    if (stream.destroyed) return reject(cutShort());
    const chunks: Buffer[] = [];
    let size = 0;
    stream.on('data', (chunk: Buffer) => {
      const before = size;
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      else if (before <= limit) {
        chunks.length = 0;
        reject(tooLarge('The body', limit));
        stream.pause();
      }
    });
    stream.on('end', () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)));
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

/** The whole body, decompressed. The limit holds before and after decompression. */
export function readBody(request: HttpRequest, limit: number): Promise<Buffer> {
  if (Number(request.header('content-length')) > limit) throw tooLarge('The body', limit);
  const encoding = request.header('content-encoding')?.trim().toLowerCase();
  if (!encoding || encoding === 'identity') return collect(request.body(), limit);

  const decompress = DECOMPRESSORS.get(encoding);
  if (!decompress) {
    const message = `The Content-Encoding "${shortened(encoding)}" is not supported. Use gzip, deflate, br or none.`;
    throw new RpcError('UnsupportedMediaType', { message });
  }
  return collect(request.body(), limit).then((bytes) =>
    decompress(bytes, { maxOutputLength: Math.min(limit, 2 ** 31) }).catch((error: { code?: string }) => {
      if (error.code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge('The decompressed body', limit);
      throw new RpcError('BadRequest', {
        message: `The body is not valid ${encoding}, as its Content-Encoding says.`,
      });
    }),
  );
}
