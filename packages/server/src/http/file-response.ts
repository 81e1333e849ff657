import type { Problem } from '@farcall/shared/internal';
import contentDisposition from 'content-disposition';
import type { HttpRequest, HttpResponse } from './exchange.js';

/** Read in slices, since a `Blob`'s own stream may run far ahead of a slow client. */
const SLICE_BYTES = 256 * 1024;

export const RANGE_PROBLEM: Problem = {
  status: 416,
  code: 'BadRequest',
  title: 'Range not satisfiable',
  detail: 'The range starts past the end of the file.',
};

async function* slicesOf(file: Blob): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < file.size; start += SLICE_BYTES) {
    const slice = await file
      .slice(start, start + SLICE_BYTES)
      .arrayBuffer()
      .catch((cause: unknown) => {
        throw new Error('The file has changed or gone. An uploaded one lasts only as long as its own call.', {
          cause,
        });
      });
    yield new Uint8Array(slice);
  }
}

/** The one range that a GET asks for. Several ranges, or a condition, get the whole file, as RFC 9110 allows. */
function rangeOf(request: HttpRequest, size: number): { start: number; end: number } | undefined {
  if (request.method !== 'GET' || request.header('if-range') !== undefined) return undefined;
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(request.header('range') ?? '') ?? [];
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size } : undefined;
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last ? Math.min(Number(last) + 1, size) : size };
}

/** A file, or the range of it that was asked for, as the raw body. */
export function fileResponse(file: File, request: HttpRequest, status: number): HttpResponse {
  const headers = headersOf(file);
  if (request.method === 'GET' || request.method === 'HEAD') headers['accept-ranges'] = 'bytes';
  if (request.method === 'HEAD') return { status, headers };
  const range = file.size ? rangeOf(request, file.size) : undefined;
  if (!range) return { status, headers, body: slicesOf(file) };

  const { start, end } = range;
  if (start >= end)
    return {
      status: RANGE_PROBLEM.status,
      code: RANGE_PROBLEM.code,
      headers: { 'content-range': `bytes */${file.size}` },
    };
  headers['content-range'] = `bytes ${start}-${end - 1}/${file.size}`;
  headers['content-length'] = `${end - start}`;
  return { status: 206, headers, body: slicesOf(file.slice(start, end)) };
}

/** Whatever the file holds, a browser saves it and never runs it on this origin. */
function headersOf(file: File): HttpResponse['headers'] {
  const name = file.name.replace(/[/\\]/g, '_') || 'download';
  return {
    'content-type': file.type || 'application/octet-stream',
    'content-length': `${file.size}`,
    // The fallback is ASCII, so that any other name is also sent in its exact, encoded form.
    'content-disposition': contentDisposition(name, { fallback: name.replace(/[^ -~]|["%;]/g, '_') }),
    'content-security-policy': "default-src 'none'; sandbox",
    'x-content-type-options': 'nosniff',
    'access-control-expose-headers': ['content-disposition'],
  };
}
