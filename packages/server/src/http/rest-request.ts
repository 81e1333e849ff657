import { isPlainObject } from '@farcall/shared/internal';
import type { ReadArguments } from '../core/call-arguments.js';
import type { Endpoint } from '../core/endpoints.js';
import type { RequestBindings } from '../model/bindings.js';
import type { Type } from '../model/model.js';
import { fieldsOf, itemsOf, type NamedInput } from '../model/named-inputs.js';
import { contains, optionsOf } from '../model/read-model.js';
import { shortened } from '../text/shortened.js';
import type { RawArguments } from '../values/arguments.js';
import { bodyTypeOf, dataIn, declaresBody, parseContentType, takesNoFiles } from './body-type.js';
import { badRequest } from './errors.js';
import type { HttpRequest, PathTexts } from './exchange.js';
import { type Form, partsAsTexts, referencedFiles } from './form.js';
import { asIsoDate, itemsInHeader } from './header-text.js';
import { NamedArguments, type Placed } from './named-arguments.js';
import { formIn, QueryString } from './query-string.js';
import { readBody } from './read-body.js';
import type { HttpSettings, SpooledArguments } from './route-codec.js';
import { inputMeantBy, type TextSource, type Texts, TextTree, treesOf } from './text-tree.js';
import { readRawFile, readUpload } from './upload.js';

/** What a body holds: JSON data, which is `undefined` if it is empty, or the texts of a form. */
type Body = { data: unknown; texts?: undefined } | { texts: Texts; source: TextSource; data?: undefined };

const EMPTY: Body = { data: undefined };

/** Finds one function's arguments in the requests of its REST route. */
export class RestRequests {
  readonly #named: NamedArguments;
  /** The inputs that are fields of the body's object. */
  readonly #inBody: readonly NamedInput[];
  /** The inputs that the keys of a form name: those, or the fields of the input that is the whole body. */
  readonly #inForm: readonly NamedInput[];
  /** The inputs that `rest.query` names. */
  readonly #boundToQuery: readonly NamedInput[];
  /** Whether anything is in the query string, where a caller might send it in a body by mistake. */
  readonly #hasQuery: boolean;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly bindings: RequestBindings,
    private readonly settings: HttpSettings,
  ) {
    const { inputs, body, query, othersIn } = bindings;
    this.#named = new NamedArguments(endpoint.label, endpoint.described, inputs);
    this.#inBody = body.kind === 'fields' ? body.inputs : [];
    this.#inForm =
      body.kind === 'whole' ? fieldsOf(body.input.type, 0, endpoint.described.types) : this.#inBody;
    this.#boundToQuery = query.filter((input) => inputs.bound.includes(input));
    this.#hasQuery = query.length > 0 || (othersIn === 'query' && this.#named.takesAnyKey);
  }

  get argumentNames(): NamedArguments['names'] {
    return this.#named.names;
  }

  argumentsIn(request: HttpRequest, path: PathTexts): ReadArguments | SpooledArguments {
    const { label, limits, takesFiles } = this.endpoint;
    const { body, form } = this.bindings;
    const from = (content: Body): RawArguments => this.#arguments(request, path, content);
    const bytes = (): Promise<Uint8Array> => readBody(request, limits.bodyBytes, this.settings.platform);

    if (body.kind === 'none' && !this.#hasQuery) return (parse) => parse(from(EMPTY));
    if (request.method === 'GET' || request.method === 'HEAD') {
      if (declaresBody(request)) throw takesNoBody(request);
      return (parse) => parse(from(EMPTY));
    }
    if (body.kind === 'raw' && !this.#mayBe(body.input, 'file'))
      return (parse) =>
        bytes().then((data) => parse(from({ data: emptyIsAbsent(data, data.length, body.input) })));
    if (body.kind === 'raw') {
      const read: SpooledArguments['read'] = async (spool, signal) => {
        const file = await readRawFile(request, body.input.name, { limits, spool, signal });
        const data = emptyIsAbsent({ $file: 'body' }, file.size, body.input);
        return { ...from({ data }), files: new Map([['body', file]]) };
      };
      return { read };
    }

    const { type, parameters } = parseContentType(request.header('content-type'));
    if (type !== 'multipart/form-data')
      return (parse) => bytes().then((all) => parse(from(this.#contentOf(request, type, all))));
    if (!takesFiles && !form) throw takesNoFiles(label);
    const { boundary } = parameters;
    const hasArgsPart = !form || !inputMeantBy('args', this.#inForm);
    const read: SpooledArguments['read'] = async (spool, signal) => {
      const parts = await readUpload(request, { boundary, hasArgsPart, limits, spool, signal });
      const { files, ...content } = await this.#contentOfParts(parts);
      return { ...from(content), files };
    };
    return { read };
  }

  #contentOf(request: HttpRequest, type: string, bytes: Uint8Array): Body {
    const { bodyBytes } = this.endpoint.limits;
    if (this.bindings.form && type === 'application/x-www-form-urlencoded')
      return { texts: formIn(bytes, bodyBytes), source: 'form' };
    if (!bytes.length) return EMPTY;
    return { data: dataIn(bytes, bodyTypeOf(request, this.settings.formats), bodyBytes, 'object') };
  }

  async #contentOfParts(form: Form): Promise<Body & Pick<RawArguments, 'files'>> {
    if (form.args) return referencedFiles(form, this.endpoint.limits.depth);
    // A page's form has fields of its own, such as its button. A file is never passed over.
    const typeOf = ({ name, hasFileName }: Form['parts'][number]): Type | undefined =>
      inputMeantBy(name, this.#inForm)?.type ??
      (this.bindings.form && !hasFileName ? { kind: 'any' } : undefined);
    return { ...(await partsAsTexts(form, typeOf, this.endpoint)), source: 'parts' };
  }

  #arguments(request: HttpRequest, path: PathTexts, content: Body): RawArguments {
    const { inputs, body, othersIn } = this.bindings;
    const query = new QueryString(request.url, this.endpoint.limits.bodyBytes);
    const placed = this.#outsideBody(request, path, query);
    this.#refuseMisplacedInQuery(request, query);
    this.#refuseMisplacedInBody(request, query, content, placed);

    if (othersIn === 'body' && body.kind === 'fields') {
      if (!content.texts) return this.#named.fromData(content.data, placed);
      return this.#named.fromTexts(content.texts, content.source, placed);
    }
    if (body.kind === 'whole' || body.kind === 'raw')
      placed.set(body.input, content.texts ? TextTree.ofKeys(content.texts, content.source) : content.data);
    else if (content.texts)
      for (const entry of treesOf(content.texts, content.source, this.#inBody)) placed.set(...entry);
    else if (body.kind === 'fields') {
      const fields = new Map(Object.entries(this.#named.objectIn(content.data) ?? {}));
      for (const input of inputs.bound)
        if (this.#inBody.includes(input)) placed.set(input, fields.get(input.name));
    }
    return othersIn === 'query'
      ? this.#named.fromTexts(query, 'query', placed)
      : this.#named.fromData(undefined, placed);
  }

  /** What the path, the headers and the query string have for the inputs that are bound to them. */
  #outsideBody(request: HttpRequest, path: PathTexts, query: Texts): Map<NamedInput, unknown> {
    const { inputs, headers } = this.bindings;
    const placed = new Map<NamedInput, unknown>(treesOf(query, 'query', this.#boundToQuery));
    for (const input of this.#boundToQuery) if (!placed.has(input)) placed.set(input, new TextTree('query'));
    for (const input of inputs.inPath) placed.set(input, new TextTree('path', [path[input.name] ?? '']));
    for (const { header, input } of headers) {
      const text = request.header(header.toLowerCase());
      placed.set(input, new TextTree('header', text === undefined ? [] : this.#textsInHeader(text, input)));
    }
    return placed;
  }

  #textsInHeader(text: string, input: NamedInput): string[] {
    const { types } = this.endpoint.described;
    if (optionsOf(input.type, types).some(itemsOf)) return itemsInHeader(text);
    return [this.#mayBe(input, 'date') ? asIsoDate(text) : text];
  }

  /** To pass over an input that was sent in the wrong place would run the call without it. */
  #refuseMisplacedInQuery(request: HttpRequest, query: Texts): void {
    for (const key of query.keys()) {
      if (inputMeantBy(key, this.bindings.query)) continue;
      if (inputMeantBy(key, this.#inBody)) throw misplaced(request, key, 'its body', 'the query string');
      const header = this.bindings.headers.find(({ input }) => inputMeantBy(key, [input]))?.header;
      if (header && request.header(header.toLowerCase()) === undefined)
        throw misplaced(request, key, `the header ${header}`, 'the query string');
    }
  }

  #refuseMisplacedInBody(request: HttpRequest, query: Texts, { data, texts }: Body, placed: Placed): void {
    const { body, headers, othersIn } = this.bindings;
    if (body.kind === 'whole' || body.kind === 'raw') return;

    const keys = [...(texts?.keys() ?? (isPlainObject(data) ? Object.keys(data) : []))];
    const isEmpty = !keys.length && (data === undefined || isPlainObject(data));
    if (body.kind === 'none' && othersIn === 'query' && !isEmpty) throw takesNoBody(request);
    const wasSent = (input: NamedInput): boolean => {
      const given = placed.get(input);
      return given instanceof TextTree ? !given.isEmpty : query.has(input.name);
    };
    const elsewhere = [...this.bindings.query, ...headers.map(({ input }) => input)];
    const input = keys.map((key) => inputMeantBy(key, elsewhere)).find((each) => each && !wasSent(each));
    if (!input) return;
    const header = headers.find((each) => each.input === input)?.header;
    throw misplaced(request, input.name, header ? `the header ${header}` : 'the query string', 'its body');
  }

  #mayBe({ type }: NamedInput, kind: Type['kind']): boolean {
    return contains(type, [kind], this.endpoint.described.types);
  }
}

const misplaced = ({ method }: HttpRequest, name: string, right: string, wrong: string): Error =>
  badRequest(`A ${method} takes "${shortened(name)}" in ${right}, and not in ${wrong}.`);

const takesNoBody = ({ method }: HttpRequest): Error =>
  badRequest(`A ${method} takes its inputs in the query string, and no body.`);

const emptyIsAbsent = (data: unknown, size: number, { optional }: NamedInput): unknown =>
  size || !optional ? data : undefined;
