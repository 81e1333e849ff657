const encoder = new TextEncoder();
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export const toUtf8 = (text: string): Uint8Array<ArrayBuffer> => encoder.encode(text);

/** Gives `undefined` for bytes that are not UTF-8. */
export function fromUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

export function exceedsBytes(text: string, limit: number): boolean {
  // A character is one to three bytes, so only a length between those bounds needs measuring.
  return text.length * 3 > limit && (text.length > limit || toUtf8(text).length > limit);
}
