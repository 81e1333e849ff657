import type { Credential, Draft } from './draft.js';
import { type DraftBody, requestOf } from './request.js';

/** Linux takes no argument of more than 128 KiB, and a character may be three bytes. */
const MAX_ARGUMENT = 40_000;

const forShell = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const forCurlForm = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The flags that show the answer. None of them follows a redirect. */
function outputFlags({ target, way }: Draft): string[] {
  if (target.kind === 'stream') return ['-N'];
  if (target.returnsFile) return ['-OJ'];
  const answer = way.rest && target.restAnswer;
  if (!answer) return [];
  const showsHead =
    answer.headers.length > 0 ||
    answer.statuses.length > 1 ||
    answer.statuses.some((status) => status >= 300);
  if (answer.isBytes) return [...(showsHead ? ['-D -'] : []), `-o ${forShell(target.name)}`];
  return showsHead ? ['-i'] : [];
}

function partOption([name, content]: [string, string | File]): string {
  if (typeof content === 'string') return `--form-string ${forShell(`${name}=${content}`)}`;
  const type = content.type && `;type=${content.type}`;
  return `-F ${forShell(`${name}=@${forCurlForm(content.name)}${type}`)}`;
}

function credentialOption({ place, name, prefix, variable }: Credential): string {
  const secret = `"$${variable}"`;
  if (place === 'basic') return `-u ${secret}`;
  if (place === 'query') return `--url-query ${forShell(`${encodeURIComponent(name)}=`)}${secret}`;
  return `-H ${forShell(`${name}: ${prefix}`)}${secret}`;
}

/** The options that send a body, and for one that cannot be an argument, the command that feeds them in. */
function bodyOptions(body: DraftBody): { options: string[]; pipe?: string } {
  switch (body.kind) {
    case 'none':
      return { options: [] };
    case 'text':
      if (body.text.length <= MAX_ARGUMENT) return { options: [`-d ${forShell(body.text)}`] };
      return { options: ['--data-binary @-'], pipe: `printf %s ${forShell(body.text)} | ` };
    case 'parts':
      return { options: body.parts.map(partOption) };
    case 'file':
      return { options: [`--data-binary ${forShell(`@./${body.file.name}`)}`] };
    case 'bytes': {
      const text = Array.from(body.bytes, (byte) => String.fromCharCode(byte)).join('');
      if (text.length <= MAX_ARGUMENT && /^[ -~\n]*$/.test(text))
        return { options: [`--data-raw ${forShell(text)}`] };
      return { options: ['--data-binary @-'], pipe: `echo ${forShell(btoa(text))} | base64 -d | ` };
    }
  }
}

export function curlSnippet(draft: Draft): string {
  const { method, url, headers, body } = requestOf(draft);
  const { options, pipe = '' } = bodyOptions(body);
  const implied = options.length ? 'POST' : 'GET';
  const verb = method === implied ? [] : [`-X ${method}`];
  const command = [`${pipe}curl`, ...outputFlags(draft), ...verb, forShell(url)].join(' ');
  // To curl, `Name:` means to leave the header out, and `Name;` to send it empty.
  const lines = headers.map(
    ([name, value]) => `-H ${forShell(value.trim() ? `${name}: ${value}` : `${name};`)}`,
  );
  return [command, ...lines, ...draft.credentials.map(credentialOption), ...options].join(' \\\n  ');
}
