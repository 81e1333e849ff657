import { RpcError } from '@farcall/shared';
import type { BinaryFormat } from '@farcall/shared/internal';
import { type Endpoint, takesFiles } from '../core/endpoints.js';
import { logError } from '../core/failure.js';
import type { Outcome } from '../core/outcome.js';
import { runCall } from '../core/run-call.js';
import type { Server } from '../core/server.js';
import { type RawArguments, ServerCall } from '../core/server-call.js';
import { Spool } from '../node/spool.js';
import { acceptedFormat, type BodyType, bodyTypeOf, unsupportedType } from './body-type.js';
import { applyCaching } from './caching.js';
import { eventStreamResponse } from './event-stream.js';
import {
  type HttpRequest,
  type HttpResponse,
  type HttpRoute,
  JSON_TYPE,
  problemResponse,
  withCallHeaders,
} from './exchange.js';
import { fileResponse } from './file-response.js';
import { parseJsonBody, parseQueryArguments } from './json-body.js';
import { readUpload } from './multipart.js';
import { readBody } from './read-body.js';
import { refusal, wrongMethod } from './refusal.js';

export interface HttpSettings {
  readonly formats: readonly BinaryFormat[];
  readonly heartbeatMs: number;
}

const ALLOWED = { query: 'GET, HEAD, POST', stream: 'GET, POST', mutation: 'POST' };

/** The route of one function: it turns a request into a call, and the call's outcome into a response. */
export class FunctionRoute implements HttpRoute {
  readonly path: string;
  readonly label: string;
  readonly live: boolean;
  readonly shared: boolean | undefined;
  #takesFiles: boolean | undefined;

  constructor(
    private readonly server: Server,
    private readonly endpoint: Endpoint,
    private readonly settings: HttpSettings,
  ) {
    this.path = endpoint.api.route(endpoint.api.name, endpoint.name);
    this.label = endpoint.label;
    this.live = endpoint.answers === 'stream';
    this.shared = endpoint.definition.cache?.public;
  }

  async respond(request: HttpRequest): Promise<HttpResponse> {
    const { server, endpoint, settings } = this;
    const allowed = ALLOWED[endpoint.definition.kind];
    const isPost = request.method === 'POST';
    if (!isPost && !allowed.includes(request.method)) return wrongMethod(request, this.label, allowed);
    try {
      const type = isPost ? bodyTypeOf(request, settings.formats) : undefined;
      if (type?.kind === 'multipart') return await this.#respondToUpload(request);
      const call = new ServerCall(endpoint, request, () => this.#readArguments(request, type));
      if (settings.formats.length) call.format = acceptedFormat(request, settings.formats);
      return this.#response(request, call, await runCall(server, call));
    } catch (error) {
      return refusal(request, error);
    }
  }

  #readArguments(request: HttpRequest, type: BodyType | undefined): RawArguments | Promise<RawArguments> {
    const { bodyBytes } = this.server.limits;
    if (type?.kind === 'json') {
      return readBody(request, bodyBytes, (bytes) => ({ data: parseJsonBody(bytes, type.charset) }));
    }
    if (type?.kind === 'binary') {
      return readBody(request, bodyBytes, (bytes) => ({ data: decodeBinary(type.format, bytes) }));
    }
    return { data: parseQueryArguments(request.url, bodyBytes) };
  }

  async #respondToUpload(request: HttpRequest): Promise<HttpResponse> {
    const { server, endpoint } = this;
    this.#takesFiles ??= takesFiles(endpoint.definition);
    if (!this.#takesFiles)
      throw unsupportedType(
        `${this.label} declares no z.file(), so it takes no files. Send its arguments as application/json.`,
      );

    const spool = new Spool();
    const call: ServerCall = new ServerCall(endpoint, request, () =>
      readUpload(request, server.limits, spool, call.signal),
    );
    const outcome = await runCall(server, call);
    const cleanUp = async (): Promise<void> => {
      await call.work?.catch(() => {});
      await spool
        .remove()
        .catch((err: unknown) => logError(request.log, { err }, 'An upload could not be removed'));
    };
    // The files outlast the call where its answer may read them, or its handler has overrun the deadline.
    if (outcome.kind === 'file' || outcome.kind === 'stream' || call.abortReason) request.onEnd(cleanUp);
    else await cleanUp();
    return this.#response(request, call, outcome);
  }

  #response(request: HttpRequest, call: ServerCall, outcome: Outcome): HttpResponse {
    if (outcome.kind === 'failure') return problemResponse(outcome.problem, call.setHeaders);
    const response = successResponse(outcome, this.settings);
    if (this.settings.formats.length) response.headers.vary = ['accept'];
    if (call.setHeaders) withCallHeaders(response.headers, call.setHeaders);
    if (request.method !== 'POST') applyCaching(response, request, this.endpoint.definition.cache);
    return response;
  }
}

function successResponse(
  outcome: Exclude<Outcome, { kind: 'failure' }>,
  settings: HttpSettings,
): HttpResponse {
  switch (outcome.kind) {
    case 'json':
      return outcome.json === undefined
        ? { status: 204, headers: {} }
        : { status: 200, headers: { 'content-type': JSON_TYPE }, body: outcome.json };
    case 'binary':
      return { status: 200, headers: { 'content-type': outcome.contentType }, body: outcome.bytes };
    case 'file':
      return fileResponse(outcome.file);
    case 'stream':
      return eventStreamResponse(outcome.pipeTo, settings.heartbeatMs);
  }
}

function decodeBinary(format: BinaryFormat, bytes: Buffer): unknown {
  try {
    return bytes.length ? format.decode(bytes) : undefined;
  } catch (error) {
    throw new RpcError('BadRequest', {
      message: `The body is not valid ${format.contentType}: ${(error as Error).message}`,
    });
  }
}
