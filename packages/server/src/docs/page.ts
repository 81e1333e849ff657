import type { Api, FunctionDefinition } from '@farcall/shared';
import { declaredTargets, fullName, identifierFrom, returnsFile } from '@farcall/shared/internal';
import { responseBindingsOf } from '../model/bindings.js';
import { describeContract } from '../model/describe-contract.js';
import type { FunctionModel, NamedTypes } from '../model/model.js';
import { typesUsedBy } from '../model/read-model.js';
import { routeOf } from '../model/route.js';
import { schemesOf, titleOf } from '../openapi/document.js';
import { declaredExamples, sampledExample, type WireExample } from '../samples/examples.js';
import type { DocsOptions } from './docs-options.js';
import { exactJson } from './exact-json.js';
import { type FunctionEntry, functionSection } from './function-section.js';
import { dataBlock, type Html, html } from './html.js';
import type { PageData, PageExample, PageFunction } from './page-data.js';
import { pageSchemes } from './page-schemes.js';
import { prose } from './prose.js';
import { restTypes, withOnlyRest } from './rest-only.js';
import { linkTo, typeId, typeSection } from './type-sections.js';

/** Where the page is, as its reader's browser sees it. */
export interface Place {
  readonly path: string;
  readonly prefix: string;
  /** What leads from the page's own address to the files beside it. */
  readonly base: string;
}

const pageExample = ({ description, args }: WireExample): PageExample => ({
  description,
  json: exactJson(args),
});

function restAnswerOf(model: FunctionModel, types: NamedTypes): PageFunction['restAnswer'] {
  if (!model.rest) return undefined;
  const { statuses, headers, body } = responseBindingsOf(model, model.rest, types);
  return { statuses, headers: headers.map(({ header }) => header), isBytes: body.kind === 'bytes' };
}

function pageFunction(
  api: Api,
  entry: FunctionEntry,
  types: NamedTypes,
  options: DocsOptions,
): [string, PageFunction] {
  const { id, model, definition, route, schemes = [] } = entry;
  const { name, kind, rest, args } = model;
  const variable = identifierFrom(api.name);
  const contract = options.contractImport?.(api) ?? { name: `${variable}Api`, from: './contract.js' };
  const examples = (entry.examples.length ? entry.examples : [sampledExample(definition, id)]).map(
    pageExample,
  );
  const ordinary = route && { path: route.path, contract };
  const restAnswer = restAnswerOf(model, types);
  return [
    id,
    { name, kind, rest, args, ordinary, restAnswer, returnsFile: returnsFile(definition), examples, schemes },
  ];
}

const navGroup = (id: string, title: string, links: Html[]): Html =>
  html`<div class="group"><a class="label" href="${linkTo(id)}">${title}</a><ul>${links}</ul></div>`;

const navLink = (id: string, text: string, kind = ''): Html =>
  html`<li><a href="${linkTo(id)}"><span class="dot ${kind}"></span>${text}</a></li>`;

/** The whole docs page. It reads without its script, which adds search and try-it. */
export function renderPage(
  served: readonly Api[],
  options: DocsOptions,
  { path, prefix, base }: Place,
): string {
  const isRestOnly = options.routes === 'rest';
  const apis = isRestOnly ? withOnlyRest(served) : served;
  const { types, apis: models } = describeContract(apis);
  const ids = new Set(
    apis.flatMap((api) => Object.keys(api.functions).map((name) => fullName(api.name, name))),
  );
  const groups = apis.map((api, index) => ({
    api,
    entries: (models[index]?.functions ?? []).map((model): FunctionEntry => {
      const definition = api.functions[model.name] as FunctionDefinition;
      return {
        id: fullName(api.name, model.name),
        model,
        definition,
        route: isRestOnly ? undefined : routeOf(api, model.name, definition),
        examples: declaredExamples(definition),
        schemes: schemesOf(api, model.name, options),
        invalidates: (isRestOnly ? [] : declaredTargets(api, definition)).map((target) => ({
          ...target,
          isOnPage: ids.has(target.query),
        })),
      };
    }),
  }));
  const functions = groups.flatMap(({ api, entries }) =>
    entries.map((entry) => pageFunction(api, entry, types, options)),
  );
  const all = models.flatMap((api) => api.functions);
  const ofArguments = typesUsedBy(
    all.flatMap(({ args }) => args.map(({ type }) => type)),
    types,
  );
  const data: PageData = {
    path,
    functions: Object.fromEntries(functions),
    types: ofArguments,
    schemes: pageSchemes(options.securitySchemes),
  };
  const shown = isRestOnly ? restTypes(all, types) : types;
  const named = Object.entries(shown).sort(([a], [b]) => a.localeCompare(b, 'en'));
  const title = options.title ?? titleOf(apis);

  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="${base}icon.svg">
  <link rel="stylesheet" href="${base}page.css">
  <script type="module" src="${base}page.js"></script>
</head>
<body>
  <a class="skip" href="#main">Skip to the content</a>
  <header class="top">
    <button type="button" id="menu" aria-expanded="false" aria-controls="contents">Menu</button>
    <h1>${title}</h1>
    <input type="search" id="search" placeholder="Search (press /)" aria-label="Search functions and types">
    <a href="${base}openapi.json">OpenAPI</a>
    <button type="button" id="theme">Theme</button>
  </header>
  <nav id="contents" aria-label="Contents">
    ${groups.map(({ api, entries }) =>
      navGroup(
        `api:${api.name}`,
        api.title ?? api.name,
        entries.map(({ id, model }) => navLink(id, model.name, model.kind)),
      ),
    )}
    ${
      named.length > 0 &&
      navGroup(
        'types',
        'Types',
        named.map(([name]) => navLink(typeId(name), name)),
      )
    }
  </nav>
  <main id="main" tabindex="-1">
    <p id="found" role="status"></p>
    ${prose(options.description)}
    ${groups.map(
      ({ api, entries }) => html`<section class="group" id="api:${api.name}">
        <h2>${api.title ?? api.name} ${api.version && html`<span class="optional">${api.version}</span>`}</h2>
        ${prose(api.description)}${entries.map((entry) => functionSection(entry, types, prefix))}
      </section>`,
    )}
    ${named.length > 0 && html`<section class="group" id="types"><h2>Types</h2>${named.map(([name, type]) => typeSection(name, type, types))}</section>`}
  </main>
  ${dataBlock('page-data', data)}
</body>
</html>`.markup;
}
