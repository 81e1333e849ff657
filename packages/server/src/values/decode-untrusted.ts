import { type Decoder, decodeItems, fail, hasOnlyKey, isWrapper, unwrap } from '@farcall/shared/internal';
import { checkWrapper } from './check-wrapper.js';

/** For where the schema cannot tell. Each wrapper is checked before it is opened. */
export const decodeUntrusted: Decoder = (data, files) => {
  if (typeof data !== 'object' || data === null) return data;
  if (files && hasOnlyKey(data, '$file')) {
    return files.get(data.$file as string) ?? fail('the request has no file part of this name');
  }
  if (!isWrapper(data)) return decodeItems(data, decodeUntrusted, files);
  if (data.$superjson?.nested) decodeItems(data.$superjson.json, decodeUntrusted, files);
  checkWrapper(data.$superjson);
  return unwrap(data);
};
