import { type Decoder, decodeItems, fail, hasOnlyKey, isWrapper, unwrap } from '@farcall/shared/internal';
import { checkWrapper } from './check-wrapper.js';

/** For where the schema cannot tell. Each wrapper is checked before it is opened. */
export const decodeUntrusted: Decoder = (data, state) => {
  if (typeof data !== 'object' || data === null) return data;
  if (state?.files && hasOnlyKey(data, '$file')) {
    return state.files.get(data.$file as string) ?? fail('the request has no file part of this name');
  }
  if (!isWrapper(data)) return decodeItems(data, decodeUntrusted, state);
  if (data.$superjson?.nested) decodeItems(data.$superjson.json, decodeUntrusted, state);
  checkWrapper(data.$superjson, state);
  return unwrap(data);
};
