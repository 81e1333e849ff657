import type { Endpoint } from '../core/endpoints.js';
import { CREDENTIAL_HEADERS } from '../idempotency/default-caller.js';
import type { OpenApiOptions } from '../openapi/document.js';

/** What matters here of an OpenAPI security scheme. */
interface Scheme {
  type?: string;
  in?: string;
  name?: string;
}

function isSeen({ type, in: place, name = '' }: Scheme): boolean {
  if (type === 'mutualTLS') return false;
  if (type !== 'apiKey' || place === 'cookie') return true;
  return place === 'header' && CREDENTIAL_HEADERS.includes(name.toLowerCase());
}

/** For a server with the default `caller`, which would take all who sign in by such a scheme for one. */
export function warnOfUnseenCredentials(
  endpoints: readonly Endpoint[],
  schemes: OpenApiOptions['securitySchemes'] = {},
): void {
  if (!endpoints.some(({ definition }) => definition.retrySafe)) return;
  const unseen = Object.entries(schemes).filter(([, scheme]) => !isSeen(scheme));
  if (!unseen.length) return;
  console.warn(
    `Farcall: a repeat of a retrySafe call cannot tell apart callers who sign in by ${unseen.map(([name]) => name).join(' or ')}, ` +
      "so one could get another's result. Name the caller with idempotency: { caller }.",
  );
}
