// What a function's section says of its REST route.
import {
  hasNoBody,
  type RequestBindings,
  type ResponseBindings,
  requestBindingsOf,
  responseBindingsOf,
} from '../model/bindings.js';
import type { FunctionModel, NamedTypes, RestModel, Type } from '../model/model.js';
import { fitsQuery, type NamedInput } from '../model/named-inputs.js';
import { contains, optionsOf, whenPresent } from '../model/read-model.js';
import { type Content, type Html, html, inline } from './html.js';
import { withJsonNames } from './json-names.js';
import { detailRows, notes, part, rows, typeHtml } from './type-sections.js';

/** An input, under the name that it has where it travels. */
type Sent = Pick<NamedInput, 'name' | 'type' | 'optional'> & {
  readonly header?: string;
  readonly isRaw?: true;
};

/** One part of a request. */
interface Place {
  readonly title: string;
  readonly inputs: readonly Sent[];
  readonly note?: string | false;
}

/** What a record, or a loose object, takes beside its fields. */
function otherKeys({ inputs }: RequestBindings, types: NamedTypes): Sent[] {
  return optionsOf(inputs.spread?.type ?? { kind: 'never' }, types).flatMap((option) => {
    if (option.kind !== 'object' || !option.rest || option.rest.kind === 'never') return [];
    return [{ name: '[any other key]', type: option.rest, optional: true }];
  });
}

function bodyPlace(bindings: RequestBindings, types: NamedTypes): Place {
  const { body, form, othersIn } = bindings;
  const title = 'Body';
  const orForm = form ? ', or a form (`application/x-www-form-urlencoded`)' : '';
  switch (body.kind) {
    case 'none':
      return { title, inputs: [] };
    case 'raw':
      return {
        title,
        inputs: [{ ...body.input, isRaw: true }],
        note: 'The whole body: its exact bytes, of any content type.',
      };
    case 'whole':
      return { title, inputs: [body.input], note: `The whole body, as JSON${orForm}.` };
    case 'fields': {
      const inputs = [...body.inputs, ...(othersIn === 'body' ? otherKeys(bindings, types) : [])];
      if (inputs.some(({ type }) => contains(type, ['file'], types)))
        return {
          title,
          inputs,
          note: 'The parts of a form (`multipart/form-data`). Nested values are JSON.',
        };
      return { title, inputs, note: `The fields of a JSON object${orForm}.` };
    }
  }
}

function placesOf(model: FunctionModel, rest: RestModel, types: NamedTypes): Place[] {
  const bindings = requestBindingsOf(model, rest, types);
  const query = [...bindings.query, ...(bindings.othersIn === 'query' ? otherKeys(bindings, types) : [])];
  const isNested = query.some(({ type }) => !fitsQuery(type, types));
  const headers = bindings.headers.map(({ header, input }) => ({ ...input, header }));
  const hasList = headers.some(({ type }) => contains(type, ['array', 'set'], types));
  const withSlashes = /\/\*(\w+)$/.exec(rest.path)?.[1];
  const places: Place[] = [
    { title: 'Path', inputs: bindings.path, note: withSlashes && `\`${withSlashes}\` may have slashes.` },
    { title: 'Query string', inputs: query, note: isNested && 'Nested values have keys such as `a[b]`.' },
    { title: 'Headers', inputs: headers, note: hasList && 'A list is comma-separated.' },
    bodyPlace(bindings, types),
  ];
  return places.filter(({ inputs }) => inputs.length > 0);
}

const row = (term: Content, content: Content, note?: string | false): Html =>
  html`<div class="row"><dt>${term}</dt><dd>${content}${note && html`<p>${inline(note)}</p>`}</dd></div>`;

/** Bytes that are a whole body are no JSON, so they are not base64. */
const asSent = (type: Type, isRaw = false): Type =>
  isRaw ? { ...type, holds: 'bytes' } : withJsonNames(type);

function placeRow({ title, inputs, note }: Place): Html {
  const names = inputs.map(({ name, header }) => (header ? `\`${name}\` in \`${header}\`` : `\`${name}\``));
  return row(title, inline(names.join(', ')), note);
}

function bodyRow({ body, statuses }: ResponseBindings, { result }: FunctionModel, types: NamedTypes): Html {
  switch (body.kind) {
    case 'none':
      return row('Body', 'None.');
    case 'file':
      return row('Body', 'A file, with its own content type.');
    case 'stream':
      return row('Body', typeHtml(asSent(result), types), 'Each value is an event of `text/event-stream`.');
    default: {
      const empty = statuses.filter(hasNoBody).join(' or ');
      const none = empty && ` A ${empty} has none.`;
      return row(
        'Body',
        typeHtml(asSent(body.type, body.kind === 'bytes'), types),
        `As \`${body.contentType}\`.${none}`,
      );
    }
  }
}

function responseRows(model: FunctionModel, rest: RestModel, types: NamedTypes): Html[] {
  const response = responseBindingsOf(model, rest, types);
  const headers = response.headers.map(({ header, field }) => {
    const optional = field.optional && html` <span class="optional">optional</span>`;
    const type = asSent(whenPresent(field.type));
    return row(html`Header <code>${header}</code>${optional}`, [typeHtml(type, types), notes(type, types)]);
  });
  const { errors } = rest;
  const failure = errors ? typeHtml(asSent(errors.type), types) : inline('`application/problem+json`');
  return [
    row('Status', response.statuses.join(' or ')),
    ...headers,
    bodyRow(response, model, types),
    row('Body of a failure', failure, `The status for wrong input is ${errors?.invalidStatus ?? 400}.`),
  ];
}

/** Below the arguments and the result, which have the details: only what travels where. */
export function restSummary(model: FunctionModel, rest: RestModel, types: NamedTypes, prefix: string): Html {
  const route = row(html`<code><b>${rest.method}</b> ${prefix}${rest.path}</code>`, '');
  return html`${part('REST request', [route, ...placesOf(model, rest, types).map(placeRow)])}
    ${part('REST response', responseRows(model, rest, types))}`;
}

/** In the place of the arguments and the result, for a reader who has no other route. */
export function restDetails(model: FunctionModel, rest: RestModel, types: NamedTypes): Html {
  const request = placesOf(model, rest, types).map(({ title, inputs, note }) => {
    const each = inputs.map(({ name, header, type, optional, isRaw }) =>
      rows(header ? `${header} (${name})` : name, asSent(type, isRaw), optional, types),
    );
    return part(title, each, note);
  });
  const { body } = responseBindingsOf(model, rest, types);
  const details = (title: string, path: string, type: Type | false | undefined): Content =>
    type && part(title, detailRows(path, asSent(type), types));
  return html`${request}${part('Response', responseRows(model, rest, types))}
    ${details('Response body', 'body', 'type' in body && body.kind !== 'bytes' && body.type)}
    ${details('Each event', 'event', body.kind === 'stream' && model.result)}
    ${details('Body of a failure', 'body', rest.errors?.type)}`;
}

/** Each type that `restDetails` shows. */
export function restTypesOf(model: FunctionModel, rest: RestModel, types: NamedTypes): Type[] {
  const { headers, body } = responseBindingsOf(model, rest, types);
  const shown = [
    ...placesOf(model, rest, types).flatMap(({ inputs }) => inputs),
    ...headers.map(({ field }) => field),
  ].map(({ type }) => type);
  if ('type' in body) shown.push(body.type);
  if (body.kind === 'stream') shown.push(model.result);
  if (rest.errors) shown.push(rest.errors.type);
  return shown;
}
