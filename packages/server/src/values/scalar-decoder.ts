import { base64, fail, isWrapper, type ScalarKind } from '@farcall/shared/internal';
import { type Decoder, decodeUntrusted } from './decode-untrusted.js';
import { readBigInt } from './read-bigint.js';
import { readDate } from './read-date.js';
import { unreadable } from './unreadable.js';

const TEXT_READERS: Partial<Record<string, (data: unknown) => unknown>> = {
  date: readDate,
  bigint: readBigInt,
  bytes: (data) => base64.read(data) ?? unreadable(data, 'Not base64. Send bytes as a base64 string'),
};

export function scalarDecoder(kind: ScalarKind | 'never', coerce: boolean | undefined): Decoder {
  if (kind === 'undefined') return (data, files) => (data == null ? undefined : decodeUntrusted(data, files));
  const read = TEXT_READERS[kind];
  if (!read) return decodeUntrusted;
  return (data, files) => {
    if (data == null || isWrapper(data)) return decodeUntrusted(data, files);
    const value = read(data);
    if (typeof value !== 'function' || !coerce) return value;
    // Coercion would round a large number, and read any number of digits out of an array.
    return kind === 'bigint' && /number|object/.test(typeof data) ? fail(value()) : data;
  };
}
