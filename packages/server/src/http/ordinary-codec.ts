import {
  type BinaryFormat,
  hasOnlyKey,
  isPlainObject,
  isWrapper,
  type Problem,
} from '@farcall/shared/internal';
import type { ReadArguments } from '../core/call-arguments.js';
import type { Endpoint } from '../core/endpoints.js';
import type { SuccessOutcome } from '../core/outcome.js';
import { bodyMayBeNamed, repeatedName } from '../model/named-inputs.js';
import { optionsOf } from '../model/read-model.js';
import { type Route, routeOf } from '../model/route.js';
import type { RawArguments } from '../values/arguments.js';
import { bodyTypeOf, dataIn, declaresBody, takesNoFiles } from './body-type.js';
import { badRequest } from './errors.js';
import { type HttpRequest, type HttpResponse, problemResponse } from './exchange.js';
import { type Form, partsAsTexts, referencedFiles } from './form.js';
import { parseJson } from './json-body.js';
import { NamedArguments } from './named-arguments.js';
import { QueryString } from './query-string.js';
import { readBody } from './read-body.js';
import { hadArguments, REDIRECTED } from './refusal.js';
import { type HttpSettings, type RouteCodec, type SpooledArguments, wholeResult } from './route-codec.js';
import { readUpload } from './upload.js';

/** The route that every function has: the arguments in order, or by name wherever that cannot be mistaken for them. */
export class OrdinaryCodec implements RouteCodec {
  readonly route: Route;
  readonly formats: readonly BinaryFormat[];
  readonly inputHeaders = [];
  #byName: { named: NamedArguments | undefined; readsBody: boolean } | undefined;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly settings: HttpSettings,
  ) {
    this.route = routeOf(endpoint.api, endpoint.name, endpoint.definition);
    this.formats = settings.formats;
  }

  argumentsIn(request: HttpRequest): ReadArguments | SpooledArguments {
    if (request.method !== 'POST') return (parse) => parse(this.#inUrl(request));
    const { label, limits } = this.endpoint;
    const type = bodyTypeOf(request, this.formats);
    if (type.kind !== 'multipart') {
      return (parse) =>
        readBody(request, limits.bodyBytes, this.settings.platform).then((bytes) =>
          parse(this.#inBody(dataIn(bytes, type, limits.bodyBytes, 'array'))),
        );
    }
    if (!this.endpoint.takesFiles) throw takesNoFiles(label);
    const { boundary } = type;
    return {
      read: async (spool, signal) =>
        this.#inForm(await readUpload(request, { boundary, hasArgsPart: true, limits, spool, signal })),
    };
  }

  success(request: HttpRequest, outcome: SuccessOutcome): HttpResponse {
    return wholeResult(request, outcome, this.route.status, this.settings);
  }

  failure(_request: unknown, problem: Problem, set?: Headers): HttpResponse {
    return problemResponse(problem, set);
  }

  get #names(): { named: NamedArguments | undefined; readsBody: boolean } {
    if (this.#byName) return this.#byName;
    const { label, described } = this.endpoint;
    const { args } = described.model;
    const named = repeatedName(args) ? undefined : new NamedArguments(label, described);
    this.#byName = { named, readsBody: bodyMayBeNamed(args, described.types) };
    return this.#byName;
  }

  #inUrl(request: HttpRequest): RawArguments {
    const query = new QueryString(request.url, this.endpoint.limits.bodyBytes);
    const [text, another] = query.get('args') ?? [];
    if (another !== undefined)
      throw badRequest('The query has "args" more than once. Send one JSON array of all the arguments.');
    if (text !== undefined) return { data: parseJson(text, 'The "args" parameter') };
    if (hadArguments(request)) throw badRequest(REDIRECTED);
    if (this.endpoint.definition.args.length && declaresBody(request))
      throw badRequest(
        'The body of a GET is not read. Send a POST, or put the arguments in the query string.',
      );
    const named = query.isEmpty ? undefined : this.#names.named;
    // With none of its names, the query is the host's own, or only there to pass a cache.
    return named && [...query.keys()].some((key) => named.inputMeantBy(key))
      ? named.fromTexts(query, 'query')
      : { data: undefined };
  }

  /** `data` is `undefined` for an empty body. */
  #inBody(data: unknown): RawArguments {
    if (!isPlainObject(data) || isWrapper(data) || hasOnlyKey(data, '$file')) return { data };
    const { named, readsBody } = this.#names;
    if (!named || !readsBody) return { data };
    return named.fromData(data, undefined, ', by name or in order as a JSON array');
  }

  async #inForm(form: Form): Promise<RawArguments> {
    const { limits, described } = this.endpoint;
    const { named } = this.#names;
    if (form.args || !named || !form.parts.length) {
      const { data, files } = referencedFiles(form, limits.depth);
      return { ...this.#inBody(data), files };
    }
    const [only, other] = form.parts;
    const [first, ...later] = described.model.args;
    const takesFileFirst =
      first && optionsOf(first.type, described.types).some(({ kind }) => kind === 'file');
    // A single file is the first argument, whatever its part is called.
    if (!other && takesFileFirst && !later.some(({ name }) => name === only?.name))
      return referencedFiles(form, limits.depth);
    const { texts, files } = await partsAsTexts(
      form,
      ({ name }) => named.inputMeantBy(name)?.type,
      this.endpoint,
    );
    return { ...named.fromTexts(texts, 'parts'), files };
  }
}
