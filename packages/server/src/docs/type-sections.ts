import type { NamedTypes, Type } from '../model/model.js';
import { contains, mayBeAbsent, whenPresent } from '../model/read-model.js';
import { type Token, typeTokens } from '../model/type-text.js';
import { WRAPPER_FORMS } from '../text/wrapper-forms.js';
import { type Content, type Html, html, inline } from './html.js';
import { coreOf, hasDetails, hasFields, hasNotes, itemsOf, layersOf, rulesOf } from './inner-values.js';
import { prose } from './prose.js';

export const typeId = (name: string): string => `type:${name}`;

export const linkTo = (id: string): string => `#${encodeURIComponent(id).replace('%3A', ':')}`;

const tokensHtml = (tokens: Token[]): Content =>
  tokens.map((token) =>
    typeof token === 'string' ? token : html`<a href="${linkTo(typeId(token.name))}">${token.name}</a>`,
  );

export const typeHtml = (type: Type, types: NamedTypes): Html =>
  html`<code class="type">${tokensHtml(typeTokens(type, types))}</code>`;

/** Rows under a heading, or nothing where there are none. */
export const part = (title: string, content: Html[], note?: string | false): Content =>
  content.length > 0 &&
  html`<h4 class="label">${title}</h4>${note && html`<p class="optional">${inline(note)}</p>`}<dl class="rows">${content}</dl>`;

const LINE_LENGTH = 90;

/** Tokens as a block of code. If they are too long for one line, each field of an object gets its own. */
export function codeBlock(tokens: Token[]): Html {
  const length = tokens.reduce(
    (sum, token) => sum + (typeof token === 'string' ? token : token.name).length,
    0,
  );
  let depth = 0;
  const spread = (token: Token): Token => {
    depth += Number(token === '{ ') - Number(token === ' }');
    const lineBreak = `\n${'  '.repeat(depth)}`;
    if (token === '{ ' || token === '; ') return token.trim() + lineBreak;
    return token === ' }' ? `;${lineBreak}}` : token;
  };
  return html`<pre class="signature"><code>${tokensHtml(length > LINE_LENGTH ? tokens.map(spread) : tokens)}</code></pre>`;
}

const rulesHtml = (type: Type): Content =>
  [...new Set(layersOf(type).flatMap(rulesOf))].map((rule) => html`<span class="rule">${rule}</span> `);

const descriptions = (type: Type): Content =>
  [...new Set(layersOf(type).map(({ description }) => description))].map(prose);

/** Nothing else on the page shows that a value inside such a union is not written in its usual form. */
function wrapperNote(type: Type, types: NamedTypes): Content {
  const union = coreOf(type);
  if (union.kind !== 'union' || !union.wrapped) return undefined;
  const forms = Object.entries(WRAPPER_FORMS).filter(([kind]) =>
    contains(union, [kind as Type['kind']], types),
  );
  if (!forms.length) return undefined;
  return html`<div class="wrapper-note">
    <p>These options look alike in JSON, so a value that JSON lacks needs the superjson wrapper on the wire:</p>
    ${forms.map(([kind, form]) => html`<p>${kind}: <code>${form}</code></p>`)}
    <p>Objects with a tag, as in a <code>z.discriminatedUnion</code>, would need none.</p>
  </div>`;
}

/** Its rules, its description, and how it travels if that is unusual. */
export const notes = (type: Type, types: NamedTypes): Html =>
  html`${rulesHtml(type)}${descriptions(type)}${wrapperNote(type, types)}`;

const listsOptions = (type: Type): type is Extract<Type, { kind: 'union' }> =>
  type.kind === 'union' && type.options.some(hasDetails);

/** The type's text, less what the rows below it spell out. */
function shortTokens(type: Type, types: NamedTypes): Token[] {
  if (listsOptions(type) && type.options.filter(hasFields).length > 1) return ['one of'];
  const brief = (inner: Type): Type => {
    if (hasFields(inner)) return { ...inner, holds: 'object' };
    return inner.kind === 'union' ? { ...inner, options: inner.options.map(brief) } : inner;
  };
  return typeTokens(brief(type), types);
}

function row(term: Html, type: Type, types: NamedTypes, kind = ''): Html {
  return html`<div class="row ${kind}">
    <dt>${term}</dt>
    <dd><code class="type">${tokensHtml(shortTokens(type, types))}</code> ${notes(type, types)}</dd>
  </div>`;
}

function optionRows(path: string, options: Type[], types: NamedTypes): Content {
  const present = options.filter(({ kind }) => kind !== 'undefined');
  return present.map((option, index) => {
    const term = html`<code>${path}</code> <span class="optional">option ${index + 1} of ${present.length}</span>`;
    return [row(term, option, types, 'option'), innerRows(path, option, types)];
  });
}

function fieldRows(prefix: string, type: Type, types: NamedTypes): Content {
  return (
    hasFields(type) &&
    Object.entries(type.fields).map(([key, field]) =>
      rows(prefix + key, field, mayBeAbsent(field, types), types),
    )
  );
}

/** An item has a row of its own only if there is something to say about it. */
function itemRows(path: string, type: Type, types: NamedTypes): Content {
  return itemsOf(type).map(([step, item]) => {
    const isWorthRow = hasNotes(item) || wrapperNote(item, types);
    return isWorthRow ? rows(path + step, item, false, types) : innerRows(path + step, item, types);
  });
}

/** The rows for what is inside a type that has no name of its own to look up. */
export function innerRows(path: string, type: Type, types: NamedTypes): Content {
  const core = coreOf(type);
  if (listsOptions(core)) return optionRows(path, core.options, types);
  return [fieldRows(`${path}.`, core, types), itemRows(path, core, types)];
}

/** A row for a field or an argument, then one for each value inside it. */
export function rows(path: string, given: Type, optional: boolean, types: NamedTypes): Html {
  const type = optional ? whenPresent(given) : given;
  const term = html`<code>${path}</code>${optional && html` <span class="optional">optional</span>`}`;
  return html`${row(term, type, types)}${innerRows(path, type, types)}`;
}

/** The rows of a value whose type is shown already, if they say any more. */
export const detailRows = (path: string, type: Type, types: NamedTypes): Html[] =>
  hasDetails(type) ? [rows(path, type, false, types)] : [];

function definition(name: string, type: Type, types: NamedTypes): Content {
  const list = (content: Content): Html => html`<dl class="rows">${content}</dl>`;
  if (hasFields(type)) return list([fieldRows('', type, types), itemRows('', type, types)]);
  if (type.kind === 'union' && type.options.some(hasFields)) {
    return type.options.map((option, index) => [
      html`<p class="label">${index ? 'or' : 'One of'}</p>`,
      coreOf(type) !== option && notes(option, types),
      definition(name, option, types),
    ]);
  }
  return [codeBlock(typeTokens(type, types)), list(innerRows(name, type, types))];
}

export function typeSection(name: string, type: Type, types: NamedTypes): Html {
  const id = typeId(name);
  return html`<article class="entry" id="${id}" tabindex="-1">
    <h3><a href="${linkTo(id)}">${name}</a></h3>
    ${notes(type, types)}${definition(name, type, types)}
  </article>`;
}
