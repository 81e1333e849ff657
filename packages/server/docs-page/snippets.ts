import type { OrdinaryRoute } from '../src/docs/page-data.js';
import { keyText } from '../src/model/type-text.js';
import type { Credential, Draft } from './draft.js';
import { ValueWriter } from './value-text.js';

const memberText = (name: string): string => (keyText(name) === name ? `.${name}` : `[${keyText(name)}]`);

const secretText = ({ variable }: Credential): string => `(process.env${memberText(variable)} ?? "")`;

function headerText(credential: Credential): string {
  const { place, name, prefix } = credential;
  const secret = secretText(credential);
  const value = place === 'basic' ? `Buffer.from${secret}.toString("base64")` : secret;
  return `${keyText(name)}: ${prefix ? `${JSON.stringify(prefix)} + ${value}` : value.slice(1, -1)}`;
}

/** The client has no option for a query parameter, so its `fetch` adds them. */
function fetchLines(inQuery: Credential[]): string[] {
  if (!inQuery.length) return [];
  return [
    'fetch(url, init) {',
    '  const address = new URL(url);',
    ...inQuery.map(
      (each) =>
        `  address.searchParams.append(${JSON.stringify(each.name)}, ${secretText(each).slice(1, -1)});`,
    ),
    '  return fetch(address, init);',
    '},',
  ];
}

function optionsText({ baseUrl, headers, credentials }: Draft): string {
  const base = `baseUrl: ${JSON.stringify(baseUrl)}`;
  if (!headers.length && !credentials.length) return `{ ${base} }`;
  const fields = [
    ...headers.map(([name, value]) => `${keyText(name)}: ${JSON.stringify(value)}`),
    ...credentials.filter(({ place }) => place !== 'query').map(headerText),
  ];
  const lines = [
    `${base},`,
    ...(fields.length ? [`headers: { ${fields.join(', ')} },`] : []),
    ...fetchLines(credentials.filter(({ place }) => place === 'query')),
  ];
  return ['{', ...lines.map((line) => `  ${line}`), '}'].join('\n');
}

export function clientSnippet(draft: Draft, { name, from }: OrdinaryRoute['contract']): string {
  const { types, target, files } = draft;
  const api = name === 'default' ? 'api' : name;
  const writer = new ValueWriter(files, types);
  const args = draft.args.map((data, index) =>
    writer.argument(
      data,
      target.args[index]?.type,
      `${api}.functions${memberText(target.name)}.args[${index}]`,
    ),
  );
  const call = `client${memberText(target.name)}(${args.join(', ')})`;
  return [
    "import { createClient } from '@farcall/client';",
    `import ${api === name ? `{ ${name} }` : api} from '${from.replace(/['\\]/g, '\\$&')}';`,
    ...writer.imports,
    '',
    `const client = createClient(${api}, ${optionsText(draft)});`,
    target.kind === 'stream'
      ? `for await (const value of ${call}) console.log(value);`
      : `console.log(await ${call});`,
  ].join('\n');
}
