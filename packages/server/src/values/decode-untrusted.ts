import { fail, hasOnlyKey, isPlainObject, isWrapper, replaceItems, unwrap } from '@farcall/shared/internal';
import { checkWrapper } from './check-wrapper.js';

/**
 * Reuses the arrays and objects of `data`, so give it data that nobody else holds. `files` are those of an
 * upload, by part name.
 */
export type Decoder = (data: unknown, files: ReadonlyMap<string, Blob> | undefined) => unknown;

/** For where the schema cannot tell. Each wrapper is checked before it is opened. */
export const decodeUntrusted: Decoder = (data, files) => {
  if (typeof data !== 'object' || data === null) return data;
  if (files && hasOnlyKey(data, '$file')) {
    return files.get(data.$file as string) ?? fail('the request has no file part of this name');
  }
  if (!isWrapper(data)) return decodeItems(data, files);
  if (data.$superjson?.nested) decodeItems(data.$superjson.json, files);
  checkWrapper(data.$superjson);
  return unwrap(data);
};

const decodeItems: Decoder = (data, files) =>
  Array.isArray(data) || isPlainObject(data)
    ? replaceItems(data, (item) => decodeUntrusted(item, files))
    : data;
