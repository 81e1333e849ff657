import type { HeaderRecord } from './client-types.js';

export type HeaderSource = HeaderRecord | Headers;

/** These describe one request or its connection. Forwarded from another request, they would break this one. */
const NOT_FORWARDED =
  /^(:|content-(length|type|encoding)$|(connection|keep-alive|transfer-encoding|upgrade|expect|accept-encoding|range|if-none-match)$)/i;

/** The headers of all the sources. A later one wins. */
export function toHeaders(...sources: (HeaderSource | undefined)[]): Headers {
  const headers = new Headers();
  for (const [name, value] of sources.flatMap(entriesOf)) {
    if (value != null && !NOT_FORWARDED.test(name)) headers.set(name, value);
  }
  return headers;
}

/** A list of pairs and a Map are taken too, as `fetch` takes them. */
export const entriesOf = (source: HeaderSource | undefined): [string, string | undefined][] =>
  source && Symbol.iterator in source ? [...(source as Headers)] : Object.entries(source ?? {});
