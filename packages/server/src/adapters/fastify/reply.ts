import type { FastifyReply, onSendHookHandler } from 'fastify';
import { type HttpResponse, isStreamed } from '../../http/exchange.js';
import { toReadable } from '../../node/streams.js';

/** How long the rest of a refused body is thrown away before its connection is closed. */
const LINGER_MS = 10_000;

/** Answers through `reply`, so that the host's hooks and headers apply. */
export function send(reply: FastifyReply, { status, headers, body, cacheControl }: HttpResponse): void {
  if (cacheControl && !reply.hasHeader('cache-control')) reply.header('cache-control', cacheControl);
  for (const name in headers) {
    const value = headers[name];
    // Fastify adds to `set-cookie` by itself. The other lists, such as a CORS plugin's `vary`, it would replace.
    const isList = Array.isArray(value) && name !== 'set-cookie';
    reply.header(name, isList ? [reply.getHeader(name) ?? [], value].flat().join(', ') : value);
  }
  if (status >= 400) discardBody(reply);
  reply.code(status).send(isStreamed(body) ? toReadable(body) : body);
}

/** A route's hook runs after the host's own, so it also sees the cookies that those set. */
export const keepCookiesPrivate: onSendHookHandler = (_request, reply, _payload, done) => {
  const control = reply.getHeader('cache-control');
  if (typeof control === 'string' && reply.hasHeader('set-cookie'))
    reply.header('cache-control', control.replace(/^public/, 'private'));
  done();
};

/** Many clients read no answer until they have sent everything, so closing at once would hide the error. */
function discardBody({ request: { raw } }: FastifyReply): void {
  raw.resume();
  if (raw.complete !== false || raw.destroyed) return;
  const timer = setTimeout(() => raw.destroy(), LINGER_MS).unref();
  raw.once('close', () => clearTimeout(timer));
}
