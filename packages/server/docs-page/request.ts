import { exactJson } from '../src/docs/exact-json.js';
import { type RequestBindings, requestBindingsOf } from '../src/model/bindings.js';
import type { RestModel } from '../src/model/model.js';
import { fieldsOf, type NamedInput, valueIn, valuesByName } from '../src/model/named-inputs.js';
import { withPathValues } from '../src/model/rest.js';
import { type Draft, type Pair, Unsendable } from './draft.js';
import { bytesIn, fileIn, isNested } from './json.js';
import { type Given, givenIn, headerText, keyedTexts, partsOf, pathText } from './texts.js';

type Part = [name: string, content: string | File];

export type DraftBody =
  | { readonly kind: 'none' }
  | { readonly kind: 'text'; readonly type: string; readonly text: string }
  | { readonly kind: 'bytes'; readonly type: string; readonly bytes: Uint8Array<ArrayBuffer> }
  | { readonly kind: 'file'; readonly type: string; readonly file: File }
  | { readonly kind: 'parts'; readonly parts: Part[] };

/** A draft as HTTP, less its credentials. "Send" and "Copy as curl" both start from it. */
export interface DraftRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Pair[];
  readonly body: DraftBody;
}

const BINARY = 'application/octet-stream';

const json = (data: unknown): DraftBody => ({
  kind: 'text',
  type: 'application/json',
  text: exactJson(data),
});

const urlEncoded = (given: Given[], source: 'query' | 'form', { types }: Draft): string =>
  `${new URLSearchParams(given.flatMap((each) => keyedTexts(each, source, types)))}`;

/** Those of the inputs that have a value. */
function givenFor(inputs: readonly NamedInput[], { args }: Draft): Given[] {
  const all = inputs.map((input) => ({ ...input, value: valueIn(input, args) }));
  return all.filter(({ value }) => value !== undefined);
}

/** The inputs that have no place of their own, with any key that a loose object or a record takes. */
function givenOthers({ inputs }: RequestBindings, draft: Draft): Given[] {
  if (!inputs.spread) return givenFor(inputs.others, draft);
  const values = valuesByName(inputs, draft.args);
  const all = givenIn({ ...inputs.spread, value: draft.args[inputs.spread.index] }, draft.types);
  return all.filter(({ name }) => Object.hasOwn(values, name));
}

const valuesOf = (given: Given[]): object =>
  Object.fromEntries(given.map(({ name, value }) => [name, value]));

function rawBody(given: Given, { files }: Draft): DraftBody {
  const file = fileIn(given.value, files);
  if (file) return { kind: 'file', type: file.type || BINARY, file };
  const bytes = bytesIn(given.value);
  if (!bytes) throw new Unsendable(given, 'Write the bytes in base64.');
  return { kind: 'bytes', type: BINARY, bytes };
}

/** All the values as JSON in one part, which refers to each file. */
const withArgsPart = (data: unknown, { files }: Draft): DraftBody => ({
  kind: 'parts',
  parts: [['args', exactJson(data)], ...files],
});

/** A part for each input, or for each item of a list, unless such parts cannot say what the values are. */
function upload(given: Given[], declared: readonly NamedInput[], draft: Draft): DraftBody {
  const parts: Part[] = [];
  for (const each of given) {
    const { name } = each;
    const hasOwnPart = name !== 'args' && declared.some((input) => input.name === name);
    const contents = hasOwnPart && partsOf(each, draft);
    if (!contents) return withArgsPart(valuesOf(given), draft);
    parts.push(...contents.map((content): Part => [name, content]));
  }
  return { kind: 'parts', parts };
}

function restBody(bindings: RequestBindings, asForm: boolean, draft: Draft): DraftBody {
  const { body, othersIn } = bindings;
  if (body.kind === 'none') return body;
  const written = (given: Given[], declared: readonly NamedInput[]): DraftBody => {
    if (draft.files.size) return upload(given, declared, draft);
    if (!asForm) return json(valuesOf(given));
    return {
      kind: 'text',
      type: 'application/x-www-form-urlencoded',
      text: urlEncoded(given, 'form', draft),
    };
  };
  if (body.kind === 'fields')
    return written(
      othersIn === 'body' ? givenOthers(bindings, draft) : givenFor(body.inputs, draft),
      body.inputs,
    );

  const [whole] = givenFor([body.input], draft);
  if (!whole) return { kind: 'none' };
  if (body.kind === 'raw') return rawBody(whole, draft);
  if (!isNested(whole.value) || Array.isArray(whole.value))
    return draft.files.size ? withArgsPart(whole.value, draft) : json(whole.value);
  const fields = givenIn(whole, draft.types).map((field) => ({ ...field, within: whole }));
  return written(fields, fieldsOf(whole.type, whole.index, draft.types));
}

function restRequest(rest: RestModel, asForm: boolean, draft: Draft): DraftRequest {
  const { target, types, baseUrl, args } = draft;
  const bindings = requestBindingsOf(target, rest, types);
  const path = withPathValues(rest.path, (name, takesSlashes) => {
    const input = bindings.path.find((each) => each.name === name) as NamedInput;
    return pathText({ ...input, value: valueIn(input, args) }, takesSlashes, types);
  });
  const bound = bindings.query.filter((input) => bindings.inputs.bound.includes(input));
  const others = bindings.othersIn === 'query' ? givenOthers(bindings, draft) : [];
  const query = urlEncoded([...givenFor(bound, draft), ...others], 'query', draft);
  return {
    method: rest.method,
    url: `${baseUrl}${path}${query && `?${query}`}`,
    headers: bindings.headers.flatMap(({ header, input }) =>
      givenFor([input], draft).map((given): Pair => [header, headerText(given, header, types)]),
    ),
    body: restBody(bindings, asForm, draft),
  };
}

function ordinaryRequest(path: string, draft: Draft): DraftRequest {
  const start = { method: 'POST', url: draft.baseUrl + encodeURI(path) };
  if (!draft.files.size) return { ...start, headers: [], body: json(draft.args) };
  return { ...start, headers: [['Farcall-Upload', '1']], body: withArgsPart(draft.args, draft) };
}

/** The headers of both lists. One of `over` takes the place of any with its name. */
function overlaid(under: Pair[], over: Pair[]): Pair[] {
  const names = over.map(([name]) => name.toLowerCase());
  return [...under.filter(([name]) => !names.includes(name.toLowerCase())), ...over];
}

/** Throws `Unsendable`. */
export function requestOf(draft: Draft): DraftRequest {
  const { way } = draft;
  const request = way.rest ? restRequest(way.rest, !!way.asForm, draft) : ordinaryRequest(way.path, draft);
  const { body } = request;
  const type: Pair[] = 'type' in body ? [['Content-Type', body.type]] : [];
  return { ...request, headers: overlaid(overlaid(type, request.headers), draft.headers) };
}
