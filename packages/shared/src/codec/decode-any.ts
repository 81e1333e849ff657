import { isPlainObject } from '../schema/value-kind.js';
import { replaceItems } from './replace-items.js';
import { isWrapper, unwrap } from './superjson-wrapper.js';

/** For where the schema cannot tell. It takes a wrapper on trust, so a server has a stricter one of its own. */
export function decodeAny(data: unknown): unknown {
  if (!isWrapper(data))
    return Array.isArray(data) || isPlainObject(data) ? replaceItems(data, decodeAny) : data;
  if (data.$superjson?.nested) replaceItems(data.$superjson.json as object, decodeAny);
  return unwrap(data);
}
