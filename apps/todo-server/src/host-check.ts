import { isIP } from 'node:net';
import type { FastifyInstance } from 'fastify';
import type { Settings } from './settings.js';

/** A name with no dot is local, as that of an nginx upstream is. */
const isLocal = (name: string): boolean =>
  !name.includes('.') || name.endsWith('.localhost') || isIP(name.replace(/^\[|\]$/g, '')) !== 0;

/**
 * The demo has no login, so on loopback only its address keeps others out. A web page could point a name of its own
 * at 127.0.0.1, and would then count as the same origin. So a request must name this machine, or an allowed host.
 */
export function checkHosts(app: FastifyInstance, { HOST, ALLOWED_HOSTS }: Settings): void {
  if (!ALLOWED_HOSTS.length && !/^(127\.|::1$|localhost$)/.test(HOST)) return;
  app.addHook('onRequest', async ({ hostname }) => {
    const name = hostname.toLowerCase();
    if (isLocal(name) || ALLOWED_HOSTS.includes(name)) return;
    const message = 'This server does not answer to that host name. Add it to ALLOWED_HOSTS.';
    throw Object.assign(new Error(message), { statusCode: 403 });
  });
}
