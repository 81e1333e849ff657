import type { BytesForm } from '../schema/shape.js';

/** The number of arguments to a function is bounded, so bytes become characters this many at a time. */
const PIECE_BYTES = 8192;

interface NodeBuffer {
  from(
    source: ArrayBufferLike | string,
    ...more: unknown[]
  ): Uint8Array & { toString(form: 'base64'): string };
}

/** Where there is one, it is many times faster than `btoa` and `atob`. */
const nodeBuffer = (): NodeBuffer | undefined => (globalThis as { Buffer?: NodeBuffer }).Buffer;

function readPortably(text: string): Uint8Array | undefined {
  try {
    const characters = atob(text.trim());
    const bytes = new Uint8Array(characters.length);
    for (let index = 0; index < characters.length; index++) bytes[index] = characters.charCodeAt(index);
    return bytes;
  } catch {
    return undefined;
  }
}

export const base64: BytesForm = {
  write(bytes) {
    const buffer = nodeBuffer()?.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (buffer) return buffer.toString('base64');
    let text = '';
    for (let start = 0; start < bytes.length; start += PIECE_BYTES)
      text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + PIECE_BYTES));
    return btoa(text);
  },
  read(data) {
    // A binary format's bytes are a view of the whole message, which must not stay reachable through them.
    if (data instanceof Uint8Array) return new Uint8Array(data);
    if (typeof data !== 'string') return undefined;
    const buffer = nodeBuffer()?.from(data, 'base64');
    // A Buffer passes over what is not base64, so it is trusted only where it gives the same text back.
    return buffer?.toString('base64') === data ? new Uint8Array(buffer) : readPortably(data);
  },
};
