import { AsyncResource } from 'node:async_hooks';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { RpcError } from '@farcall/shared';
import { after, attempt, type Fail, type Then } from '../core/steps.js';
import { shortened } from '../values/issues.js';
import type { HttpRequest } from './exchange.js';

export const tooLarge = (what: string, limit: number): RpcError =>
  new RpcError('PayloadTooLarge', { message: `${what} is larger than the limit of ${limit} bytes.` });

export const cutShort = (): RpcError =>
  new RpcError('BadRequest', { message: 'The request ended before its body did.' });

/** Chunks are joined by this many, since a body sent byte by byte would take 200 times its size. */
const CHUNKS_TO_JOIN = 256;

/** Goes on with the bytes of the whole stream. */
export function collect(stream: Readable, limit: number, then: Then<Buffer>, fail: Fail): void {
  if (stream.readableEnded) throw new Error('A hook of the host has already read the request body.');
  if (stream.destroyed) throw cutShort();
  // The stream's events know nothing of what the host or middleware has put in an AsyncLocalStorage.
  const scope = new AsyncResource('farcall:body');
  const chunks: Buffer[] = [];
  let joined = 0;
  let size = 0;
  let open = true;
  const stop = (error: RpcError): void => {
    open = false;
    chunks.length = 0;
    scope.runInAsyncScope(fail, undefined, error);
  };
  const handOver: Then<Buffer[]> = (all) => then(all.length === 1 ? (all[0] as Buffer) : Buffer.concat(all));
  stream.on('data', (piece: Buffer | string) => {
    if (!open) return;
    // A stream that the host has put in place may give text.
    const chunk = typeof piece === 'string' ? Buffer.from(piece) : piece;
    size += chunk.length;
    if (size > limit) {
      stream.pause();
      stop(tooLarge('The body', limit));
    } else if (chunks.push(chunk) - joined === CHUNKS_TO_JOIN) {
      joined = chunks.push(Buffer.concat(chunks.splice(joined)));
    }
  });
  stream.on('end', () => {
    if (!open) return;
    open = false;
    scope.runInAsyncScope(attempt, undefined, handOver, chunks, fail);
  });
  stream.on('error', () => open && stop(cutShort()));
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

/** Goes on with the whole body, decompressed. The limit holds before and after decompression. */
export function readBody(request: HttpRequest, limit: number, then: Then<Buffer>, fail: Fail): void {
  if (Number(request.header('content-length')) > limit) throw tooLarge('The body', limit);
  const encoding = request.header('content-encoding')?.trim().toLowerCase();
  if (!encoding || encoding === 'identity') {
    collect(request.body(), limit, then, fail);
  } else {
    const decompress = decompressorFor(encoding, limit);
    collect(request.body(), limit, (bytes) => after(decompress(bytes), then, fail), fail);
  }
}

function decompressorFor(encoding: string, limit: number): (bytes: Buffer) => Promise<Buffer> {
  const decompress = DECOMPRESSORS.get(encoding);
  if (!decompress) {
    const message = `The Content-Encoding "${shortened(encoding)}" is not supported. Use gzip, deflate, br or none.`;
    throw new RpcError('UnsupportedMediaType', { message });
  }
  return (bytes) =>
    decompress(bytes, { maxOutputLength: Math.min(limit, 2 ** 31) }).catch((error: { code?: string }) => {
      if (error.code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge('The decompressed body', limit);
      throw new RpcError('BadRequest', {
        message: `The body is not valid ${encoding}, as its Content-Encoding says.`,
      });
    });
}
