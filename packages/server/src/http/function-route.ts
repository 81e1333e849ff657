import type { Endpoint } from '../core/endpoints.js';
import { logError } from '../core/logger.js';
import type { Outcome } from '../core/outcome.js';
import type { Server } from '../core/server.js';
import type { ServerCall } from '../core/server-call.js';
import type { Route } from '../model/route.js';
import { acceptedFormat } from './body-type.js';
import { addVary, withCaching } from './caching.js';
import {
  type HttpRequest,
  type HttpResponse,
  type HttpRoute,
  type PathTexts,
  withCallHeaders,
} from './exchange.js';
import { OrdinaryCodec } from './ordinary-codec.js';
import { problemOf, type Refuse, wrongMethod } from './refusal.js';
import { RestCodec } from './rest-codec.js';
import type { HttpSettings, RouteCodec, SpooledArguments } from './route-codec.js';

const NO_PATH: PathTexts = {};

/** A route of one function. It runs the call, between a codec's reading of the request and writing of the answer. */
export class FunctionRoute implements HttpRoute {
  readonly path: string;
  readonly label: string;
  readonly unbuffered: boolean;
  readonly endless: boolean;
  readonly shared: boolean | undefined;
  readonly restMethods: readonly string[] | undefined;
  readonly #codec: RouteCodec;

  /** With `rest` it is that route, and otherwise the ordinary one. */
  constructor(
    private readonly server: Server,
    readonly endpoint: Endpoint,
    private readonly settings: HttpSettings,
    rest?: Route,
  ) {
    this.#codec = rest ? new RestCodec(endpoint, settings, rest) : new OrdinaryCodec(endpoint, settings);
    this.restMethods = rest?.methods;
    this.path = this.#codec.route.path;
    this.label = endpoint.label;
    this.unbuffered = endpoint.answers === 'stream';
    this.endless = this.unbuffered;
    this.shared = endpoint.definition.cache?.public;
  }

  readonly refuse: Refuse = (request, error) => this.#codec.failure(request, problemOf(request, error));

  respond(request: HttpRequest, path = NO_PATH): Promise<HttpResponse> {
    if (!this.server.isWatched) return this.#respond(request, path);
    const watch = this.server.watch(this.endpoint, request.log);
    return this.#respond(request, path).then((response) => {
      if (request.sentStatus) watch?.tell(request.sentStatus, undefined);
      else watch?.tellUnlessLeft(response.status, response.code, request);
      return response;
    });
  }

  #respond(request: HttpRequest, path: PathTexts): Promise<HttpResponse> {
    const { server, endpoint } = this;
    const { route, formats } = this.#codec;
    if (!route.methods.includes(request.method))
      return Promise.resolve(wrongMethod(request, this.label, route.methods, this.refuse));
    try {
      const args = this.#codec.argumentsIn(request, path);
      if (typeof args !== 'function') return this.#respondToUpload(request, args);
      const call = server.newCall(endpoint, request, args);
      if (formats.length) call.format = acceptedFormat(request, formats);
      return server.run(call).then((outcome) => this.#response(request, call, outcome));
    } catch (error) {
      return Promise.resolve(this.refuse(request, error));
    }
  }

  async #respondToUpload(request: HttpRequest, args: SpooledArguments): Promise<HttpResponse> {
    const { server, endpoint } = this;
    const spool = this.settings.platform.openSpool();
    const call: ServerCall = server.newCall(endpoint, request, (parse) =>
      args.read(spool, call.lifetime.signal).then(parse),
    );
    const outcome = await server.run(call);
    const cleanUp = async (): Promise<void> => {
      await call.lifetime.whenWorkIsOver();
      await call.args.whenIdle();
      await spool
        .remove()
        .catch((err: unknown) => logError(request.log, { err }, 'An upload could not be removed'));
    };
    // The files outlast the call where its answer may read them, or its handler has overrun the deadline.
    if (outcome.kind === 'file' || outcome.kind === 'stream' || call.lifetime.abortReason)
      request.onEnd(cleanUp);
    else await cleanUp();
    return this.#response(request, call, outcome);
  }

  #response(request: HttpRequest, call: ServerCall, outcome: Outcome): HttpResponse | Promise<HttpResponse> {
    const codec = this.#codec;
    const callHeaders = call.headers.current;
    if (outcome.kind === 'failure') return codec.failure(request, outcome.problem, callHeaders);
    let response: HttpResponse;
    try {
      response = codec.success(request, outcome);
    } catch (error) {
      return this.refuse(request, error);
    }
    if (codec.formats.length) addVary(response, ['accept']);
    if (callHeaders) withCallHeaders(response.headers, callHeaders);
    if (request.method !== 'GET' && request.method !== 'HEAD') return response;
    addVary(response, codec.inputHeaders);
    return withCaching(response, request, this.endpoint.definition, this.settings.platform);
  }
}
