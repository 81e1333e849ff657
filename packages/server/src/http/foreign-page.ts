// A page on another origin can send some POSTs without asking first, with the user's cookies. A REST route takes
// such POSTs from partners and forms, so it goes by where the browser says that one comes from.
import { RpcError } from '@farcall/shared';
import { UPLOAD_HEADER } from '@farcall/shared/internal';
import { parseContentType } from './body-type.js';
import type { HttpRequest } from './exchange.js';

/** The content types that need no preflight: none, those of a form, and those of the browser's own reports. */
const UNASKED_TYPES = new Set([
  '',
  'text/plain',
  'application/x-www-form-urlencoded',
  'multipart/form-data',
  'text/ping',
  'application/csp-report',
]);

/** Whether a browser would have asked first, which leaves the decision to the host's CORS. */
function neededPreflight(request: HttpRequest): boolean {
  if ((request.header('sec-fetch-mode') ?? 'cors') !== 'cors') return false;
  return (
    !UNASKED_TYPES.has(parseContentType(request.header('content-type')).type) ||
    request.header(UPLOAD_HEADER) !== undefined ||
    request.header('idempotency-key') !== undefined ||
    // A browser adds other schemes by itself.
    /^bearer /i.test(request.header('authorization') ?? '')
  );
}

function isForeign(request: HttpRequest): boolean {
  const site = request.header('sec-fetch-site');
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  const origin = request.header('origin');
  return (
    origin !== undefined && origin.replace(/^[^/]*\/\//, '').toLowerCase() !== request.host.toLowerCase()
  );
}

/** A text in the place of the list would match each part of itself. */
export function checkOrigins(origins: readonly string[]): void {
  if (!Array.isArray(origins))
    throw new TypeError("`origins` is a list, such as ['https://login.example.com'].");
}

export function refuseForeignPage(request: HttpRequest, allowed: readonly string[]): void {
  if (!isForeign(request) || neededPreflight(request)) return;
  const origin = request.header('origin');
  if (origin !== undefined && allowed.includes(origin)) return;
  const message =
    'A page on another origin cannot send this POST without asking first. Send it with the header ' +
    '"Content-Type: application/json", or a form with "Farcall-Upload: 1", and allow that origin with CORS. ' +
    "For another site's own form, add that site to `origins`.";
  throw new RpcError('Forbidden', { message });
}
