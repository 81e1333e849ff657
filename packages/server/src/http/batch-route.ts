import { Readable } from 'node:stream';
import { type Api, RpcError } from '@farcall/shared';
import { IDEMPOTENCY_HEADER, isPlainObject, PER_CALL_HEADERS } from '@farcall/shared/internal';
import { plainProblem } from '../core/failure.js';
import { runCall } from '../core/run-call.js';
import { type Server, unknownFunction } from '../core/server.js';
import { type Incoming, ServerCall } from '../core/server-call.js';
import { answerMessage, errorMessage, messageHeader, needsOwnRequest } from '../messages/answer-message.js';
import { bodyTypeOf, unsupportedType } from './body-type.js';
import { type HttpRequest, type HttpResponse, type HttpRoute, LIVE_HEADERS } from './exchange.js';
import { parseJsonBody } from './json-body.js';
import { readBody } from './read-body.js';
import { refusal, wrongMethod } from './refusal.js';

type Entry = Record<string, unknown>;

/** Runs many calls of one API from one request, and answers each on a line of its own when it is ready. */
export function batchRoute(server: Server, api: Api): HttpRoute {
  const label = `The batch route of ${api.name}`;
  return {
    path: api.route(api.name, '_batch'),
    label,
    live: true,
    async respond(request) {
      if (request.method !== 'POST') return wrongMethod(request, label, 'POST');
      try {
        return await runBatch(server, api, request, await readEntries(server, request));
      } catch (error) {
        return refusal(request, error);
      }
    },
  };
}

async function readEntries({ limits }: Server, request: HttpRequest): Promise<Entry[]> {
  const type = bodyTypeOf(request, []);
  if (type.kind !== 'json') throw unsupportedType('A batch is JSON. Send a call with files on its own.');
  const entries = await readBody(request, limits.bodyBytes, (bytes) => parseJsonBody(bytes, type.charset));
  if (Array.isArray(entries) && entries.length > limits.batchCalls) {
    throw new RpcError('PayloadTooLarge', { message: `A batch holds at most ${limits.batchCalls} calls.` });
  }
  if (!Array.isArray(entries) || !entries.length || !entries.every(isPlainObject)) {
    throw new RpcError('BadRequest', {
      message: 'A batch is an array of calls: [{ "name": "…", "args": […] }].',
    });
  }
  return entries;
}

/** An entry may only set the headers that are about one call. Credentials are the request's, as the host saw them. */
function incomingOf(request: HttpRequest, entry: Entry, id: string): Incoming {
  return {
    requestId: `${request.requestId}.${id}`,
    log: request.log,
    context: () => request.context(),
    onDisconnect: (listener) => request.onDisconnect(listener),
    header(name) {
      const own = PER_CALL_HEADERS.includes(name) ? messageHeader(entry.headers, name) : undefined;
      return name === IDEMPOTENCY_HEADER ? own : (own ?? request.header(name));
    },
  };
}

async function runBatch(
  server: Server,
  api: Api,
  request: HttpRequest,
  entries: Entry[],
): Promise<HttpResponse> {
  const body = new Readable({ read() {} });
  const calls: ServerCall[] = [];
  const answer = async (entry: Entry, id: string): Promise<string> => {
    const incoming = incomingOf(request, entry, id);
    const endpoint = server.find(api.name, entry.name);
    if (!endpoint || endpoint.answers === 'stream' || endpoint.answers === 'file') {
      return errorMessage(
        id,
        plainProblem(endpoint ? needsOwnRequest(endpoint) : unknownFunction(), incoming.requestId),
      );
    }
    const call = new ServerCall(endpoint, incoming, () => ({ data: entry.args }));
    calls.push(call);
    return answerMessage(id, call, await runCall(server, call));
  };

  // Answers that are ready in the same turn leave in one write.
  let ready = '';
  let waiting = entries.length;
  await new Promise<void>((firstWritten) => {
    const flush = (): void => {
      body.push(ready);
      ready = '';
      if (!waiting) body.push(null);
      firstWritten();
    };
    for (const [index, entry] of entries.entries()) {
      void answer(entry, `${index}`).then((line) => {
        if (!ready) setImmediate(flush);
        ready += `${line}\n`;
        waiting--;
      });
    }
  });

  for (const call of calls) call.tooLateForCookies = true;
  const cookies = calls.flatMap((call) => call.setHeaders?.getSetCookie() ?? []);
  const headers = { 'content-type': 'application/x-ndjson', ...LIVE_HEADERS };
  return { status: 200, headers: cookies.length ? { ...headers, 'set-cookie': cookies } : headers, body };
}
