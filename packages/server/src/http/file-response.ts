import contentDisposition from 'content-disposition';
import type { HttpResponse } from './exchange.js';

/** Read in slices, since a `Blob`'s own stream may run far ahead of a slow client. */
const SLICE_BYTES = 256 * 1024;

async function* slicesOf(file: File): AsyncGenerator<Uint8Array> {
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

/** A file as the raw body. Whatever it holds, a browser saves it and never runs it on this origin. */
export function fileResponse(file: File): HttpResponse {
  const name = file.name.replace(/[/\\]/g, '_') || 'download';
  return {
    status: 200,
    headers: {
      'content-type': file.type || 'application/octet-stream',
      'content-length': `${file.size}`,
      // The fallback is ASCII, so that any other name is also sent in its exact, encoded form.
      'content-disposition': contentDisposition(name, { fallback: name.replace(/[^ -~]|["%;]/g, '_') }),
      'content-security-policy': "default-src 'none'; sandbox",
      'x-content-type-options': 'nosniff',
      'access-control-expose-headers': ['content-disposition'],
    },
    body: slicesOf(file),
  };
}
