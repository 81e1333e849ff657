import type { BytesForm } from '../schema/shape.js';

export const base64: BytesForm = {
  write(bytes) {
    let text = '';
    // In pieces, because the number of arguments to a function is bounded.
    for (let start = 0; start < bytes.length; start += 8192) {
      text += String.fromCharCode.apply(null, bytes.subarray(start, start + 8192) as never);
    }
    return btoa(text);
  },
  read(data) {
    // A binary format's bytes are a view of the whole message, which must not stay reachable through them.
    if (data instanceof Uint8Array) return new Uint8Array(data);
    try {
      const text = atob((data as string).trim());
      const bytes = new Uint8Array(text.length);
      for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
      return bytes;
    } catch {
      return undefined;
    }
  },
};
