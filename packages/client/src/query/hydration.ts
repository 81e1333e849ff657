import { decodeAny, encodeAny } from '@farcall/shared/internal';

/**
 * Default options for a `QueryClient`, on the server and in the browser, so that Dates, Maps and the like
 * survive `dehydrate`, JSON and `hydrate`.
 *
 * @example
 * new QueryClient({ defaultOptions: { ...hydration } });
 */
export const hydration = {
  dehydrate: { serializeData: (data: unknown): unknown => encodeAny(data, {}) },
  // Copied first, since decoding works in place and one state may be hydrated twice.
  hydrate: { deserializeData: (data: unknown): unknown => decodeAny(structuredClone(data)) },
};
