import type { BytesForm } from '../schema/shape.js';

/** The number of arguments to a function is bounded, so bytes become characters this many at a time. */
const PIECE_BYTES = 8192;

export const base64: BytesForm = {
  write(bytes) {
    let text = '';
    for (let start = 0; start < bytes.length; start += PIECE_BYTES)
      text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + PIECE_BYTES));
    return btoa(text);
  },
  read(data) {
    // A binary format's bytes are a view of the whole message, which must not stay reachable through them.
    if (data instanceof Uint8Array) return new Uint8Array(data);
    if (typeof data !== 'string') return undefined;
    try {
      const text = atob(data.trim());
      const bytes = new Uint8Array(text.length);
      for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
      return bytes;
    } catch {
      return undefined;
    }
  },
};
