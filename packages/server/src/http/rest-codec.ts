import type { BinaryFormat, Problem } from '@farcall/shared/internal';
import type { ReadArguments } from '../core/call-arguments.js';
import type { Endpoint } from '../core/endpoints.js';
import type { SuccessOutcome } from '../core/outcome.js';
import { type ResponseBindings, requestBindingsOf, responseBindingsOf } from '../model/bindings.js';
import type { RestModel } from '../model/model.js';
import type { Route } from '../model/route.js';
import { type HttpRequest, type HttpResponse, type PathTexts, problemResponse } from './exchange.js';
import { RANGE_PROBLEM } from './file-response.js';
import { refuseForeignPage } from './foreign-page.js';
import { ErrorWriter } from './rest-errors.js';
import { RestRequests } from './rest-request.js';
import { boundResult, isBound } from './rest-response.js';
import { type HttpSettings, type RouteCodec, type SpooledArguments, wholeResult } from './route-codec.js';

/** A REST route: each input and each field of the result travels where the route's bindings say. */
export class RestCodec implements RouteCodec {
  readonly formats: readonly BinaryFormat[];
  readonly inputHeaders: readonly string[];
  readonly #requests: RestRequests;
  /** Unless the body is simply the result. */
  readonly #response: ResponseBindings | undefined;
  readonly #errors: ErrorWriter | undefined;

  constructor(
    endpoint: Endpoint,
    private readonly settings: HttpSettings,
    readonly route: Route,
  ) {
    const { model, types } = endpoint.described;
    const rest = model.rest as RestModel;
    const request = requestBindingsOf(model, rest, types);
    const response = responseBindingsOf(model, rest, types);
    const errors = endpoint.api.rest?.errors;
    this.#requests = new RestRequests(endpoint, request, settings);
    this.inputHeaders = request.headers.map(({ header }) => header.toLowerCase());
    this.#response = isBound(response) ? response : undefined;
    this.#errors = errors && new ErrorWriter(errors, this.#requests.argumentNames, request.headers);
    this.formats = this.#response ? [] : settings.formats;
  }

  argumentsIn(request: HttpRequest, path: PathTexts): ReadArguments | SpooledArguments {
    if (request.method === 'POST') refuseForeignPage(request, this.settings.origins);
    return this.#requests.argumentsIn(request, path);
  }

  success(request: HttpRequest, outcome: SuccessOutcome): HttpResponse {
    const { status } = this.route;
    if (this.#response && outcome.kind === 'json') return boundResult(outcome.json, this.#response, status);
    const response = wholeResult(request, outcome, status, this.settings);
    if (response.status !== RANGE_PROBLEM.status || !this.#errors) return response;
    const refusal = this.failure(request, { ...RANGE_PROBLEM, requestId: request.requestId });
    return { ...refusal, headers: { ...refusal.headers, ...response.headers } };
  }

  failure({ log }: Pick<HttpRequest, 'log'>, problem: Problem, set?: Headers): HttpResponse {
    return this.#errors ? this.#errors.response(problem, set, log) : problemResponse(problem, set);
  }
}
