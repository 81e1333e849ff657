import type { FunctionDefinition } from '@farcall/shared';
import { codeInWords } from '@farcall/shared/internal';
import { restInputsOf } from '../model/bindings.js';
import type { FunctionModel, NamedTypes, RestModel } from '../model/model.js';
import { valueIn, valuesByName } from '../model/named-inputs.js';
import { requiredCount, resolve } from '../model/read-model.js';
import { type Route, usualMethods } from '../model/route.js';
import { joined, namedTokens, type Token, typeTokens } from '../model/type-text.js';
import type { WireExample } from '../samples/examples.js';
import { type Content, type Html, html, inline } from './html.js';
import { withJsonNames } from './json-names.js';
import { prose } from './prose.js';
import { restDetails, restSummary } from './rest-section.js';
import { codeBlock, detailRows, innerRows, linkTo, notes, part, rows, typeHtml } from './type-sections.js';

export interface FunctionEntry {
  readonly id: string;
  readonly model: FunctionModel;
  readonly definition: FunctionDefinition;
  /** The ordinary route. It is left out where only the REST routes are shown. */
  readonly route: Route | undefined;
  readonly examples: WireExample[];
  readonly schemes: readonly string[] | undefined;
  readonly invalidates: readonly InvalidatedQuery[];
}

interface InvalidatedQuery {
  readonly query: string;
  readonly same: readonly string[];
  readonly isOnPage: boolean;
}

const requiredArguments = ({ args }: FunctionModel, types: NamedTypes): number =>
  requiredCount(
    args.map(({ type }) => type),
    types,
  );

function signature(model: FunctionModel, types: NamedTypes): Token[] {
  const required = requiredArguments(model, types);
  const parameters = model.args.map(({ name, type }, index) =>
    namedTokens(name, type, index >= required, types),
  );
  const result =
    resolve(model.result, types).kind === 'undefined' ? ['void'] : typeTokens(model.result, types);
  return [
    `${model.name}(`,
    ...joined(parameters, ', '),
    `): ${model.kind === 'stream' ? 'AsyncIterable' : 'Promise'}<`,
    ...result,
    '>',
  ];
}

function traits({ cache, retrySafe, tool }: FunctionDefinition, schemes: FunctionEntry['schemes']): Content {
  return [
    schemes && (schemes.length ? `needs credentials: ${schemes.join(' or ')}` : 'needs no credentials'),
    cache && `cached for ${cache.maxAgeSeconds} s, ${cache.public ? 'public' : 'private'}`,
    retrySafe && 'safe to retry with an Idempotency-Key',
    tool && 'a tool for AI agents',
  ].map((text) => text && html`<span class="rule">${text}</span> `);
}

function errorRows({ model, route }: FunctionEntry, types: NamedTypes): Html[] {
  return Object.entries(model.errors).map(([code, { status, description, data: declared }]) => {
    // The API's own body of a failure has neither the code nor the data.
    if (!route && model.rest?.errors) {
      return html`<div class="row"><dt><code>${status}</code></dt><dd>${prose(description ?? `${codeInWords(code)}.`)}</dd></div>`;
    }
    const data = route || !declared ? declared : withJsonNames(declared);
    return html`<div class="row">
      <dt><code>${code}</code> <span class="optional">${status}</span></dt>
      <dd>${data && [typeHtml(data, types), notes(data, types)]}${prose(description)}</dd>
    </div>${data && innerRows(`${code}.data`, data, types)}`;
  });
}

function inputsByName(args: unknown[], model: FunctionModel, rest: RestModel, types: NamedTypes): object {
  const inputs = restInputsOf(model, rest, types);
  const placed = [...inputs.inPath, ...inputs.bound].map((input) => [input.name, valueIn(input, args)]);
  return { ...Object.fromEntries(placed), ...valuesByName(inputs, args) };
}

function exampleRows({ examples, model, route }: FunctionEntry, types: NamedTypes): Html[] {
  return examples.map(({ description, args }, index) => {
    const shown = model.rest && !route ? inputsByName(args, model, model.rest, types) : args;
    return html`<div class="row"><dt>${description ?? `Example ${index + 1}`}</dt><dd><code>${JSON.stringify(shown)}</code></dd></div>`;
  });
}

function invalidatedRow({ query, same, isOnPage }: InvalidatedQuery): Html {
  const name = isOnPage ? html`<a href="${linkTo(query)}">${query}</a>` : query;
  const inputs = same.map((input, index) => html`${index > 0 && ' and '}<code>${input}</code>`);
  const which = same.length ? html`Only results for the same ${inputs}.` : 'All of its results.';
  return html`<div class="row"><dt><code>${name}</code></dt><dd>${which}</dd></div>`;
}

/** The function as the typed client has it. */
function ordinaryParts({ model, invalidates }: FunctionEntry, types: NamedTypes): Content {
  const required = requiredArguments(model, types);
  const [title, path] = model.kind === 'stream' ? ['Each event', 'event'] : ['Result', 'result'];
  const args = model.args.map(({ name, type }, index) => rows(name, type, index >= required, types));
  return [
    part('Arguments', args),
    part(title, detailRows(path, model.result, types)),
    part('Invalidates', invalidates.map(invalidatedRow)),
  ];
}

function routeParts(entry: FunctionEntry, types: NamedTypes, prefix: string): Content {
  const { model, route } = entry;
  if (!model.rest) return ordinaryParts(entry, types);
  if (!route) return restDetails(model, model.rest, types);
  return [ordinaryParts(entry, types), restSummary(model, model.rest, types, prefix)];
}

export function functionSection(entry: FunctionEntry, types: NamedTypes, prefix: string): Html {
  const { id, model, definition, route, schemes } = entry;
  const { summary, description, deprecated } = definition;
  const methods = route ? usualMethods(route.methods).join(', ') : model.rest?.method;
  return html`<article class="entry" id="${id}" tabindex="-1">
    <header>
      <h3><a href="${linkTo(id)}">${deprecated ? html`<s>${model.name}</s>` : model.name}</a></h3>
      <span class="kind ${model.kind}">${model.kind}</span>
      <code class="route"><b>${methods}</b> ${prefix}${(route ?? model.rest)?.path}</code>
    </header>
    ${Boolean(deprecated) && html`<p class="deprecated"><b>Deprecated.</b> ${typeof deprecated === 'string' && inline(deprecated)}</p>`}
    ${summary && html`<p class="summary">${inline(summary)}</p>`}${prose(description)}
    ${route && codeBlock(signature(model, types))}
    <div>${traits(definition, schemes)}</div>
    ${routeParts(entry, types, prefix)}
    ${part('Errors', errorRows(entry, types))}
    ${part('Examples', exampleRows(entry, types))}
    <details class="try"><summary>Try it</summary></details>
  </article>`;
}
