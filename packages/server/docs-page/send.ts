import { hasNoBody } from '../src/model/bindings.js';
import { element, note } from './dom.js';
import type { Draft } from './draft.js';
import { indented, isObject, parsed } from './json.js';
import { type DraftBody, requestOf } from './request.js';

/** More text than this would make the page slow. */
const MAX_SHOWN = 200_000;

export interface Answer {
  readonly status: number;
  /** The body, if it is JSON. */
  readonly data: unknown;
}

function formDataOf({ parts }: Extract<DraftBody, { kind: 'parts' }>): FormData {
  const form = new FormData();
  for (const [name, content] of parts) {
    if (typeof content !== 'string') form.append(name, content);
    // In a string, a browser would turn each line break into CRLF.
    else form.append(name, /[\r\n]/.test(content) ? new Blob([content]) : content);
  }
  return form;
}

function bodyInit(body: DraftBody): BodyInit | undefined {
  switch (body.kind) {
    case 'none':
      return undefined;
    case 'text':
      return body.text;
    case 'bytes':
      return body.bytes;
    case 'file':
      return body.file;
    case 'parts':
      return formDataOf(body);
  }
}

/** The line that says how the call stands. */
class Status {
  readonly node = element('p', { className: 'status', role: 'status' }, 'Sending…');
  readonly #started = performance.now();
  /** The status of the response, once its head has come. */
  head: string | undefined;

  show(className: 'good' | 'bad' | '', title: string, detail = ` in ${this.#elapsedMs} ms`): void {
    this.node.replaceChildren(element('b', { className }, title), detail);
  }

  get #elapsedMs(): number {
    return Math.round(performance.now() - this.#started);
  }
}

function withCredentials(url: string, headers: Headers, { credentials }: Draft): string {
  const address = new URL(url);
  for (const { place, name, prefix, secret } of credentials.filter((each) => each.secret)) {
    if (place === 'query') address.searchParams.append(name, secret);
    else if (place === 'basic')
      headers.set(name, prefix + btoa(String.fromCharCode(...new TextEncoder().encode(secret))));
    else headers.set(name, prefix + secret);
  }
  return address.href;
}

async function fileLink(response: Response, otherName: string): Promise<HTMLElement> {
  const disposition = response.headers.get('content-disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1];
  const name = encoded
    ? decodeURIComponent(encoded)
    : (/filename="(.*?)"/.exec(disposition)?.[1] ?? otherName);
  // Stripped of its type, since a blob's address has this page's origin and HTML would run there.
  const blob = new Blob([await response.blob()], { type: 'application/octet-stream' });
  return element(
    'a',
    { href: URL.createObjectURL(blob), download: name },
    `Save ${name} (${blob.size} bytes)`,
  );
}

function headerList(response: Response, names: readonly string[]): HTMLElement[] {
  const rows = names.flatMap((name) => {
    const value = response.headers.get(name);
    if (value === null) return [];
    return [element('li', {}, element('code', {}, element('b', {}, `${name}:`), ` ${value}`))];
  });
  return rows.length ? [element('ul', { className: 'headers', ariaLabel: 'Response headers' }, ...rows)] : [];
}

/** A stream has succeeded only when its `end` event has come. */
async function showStream(
  stream: NonNullable<Response['body']>,
  output: HTMLElement,
  status: Status,
): Promise<void> {
  status.show('', `${status.head}`, ' The stream is open.');
  const body = output.appendChild(element('pre', { tabIndex: 0 }));
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    text = (text + piece.value).replace(/^: heartbeat.*\n\n/gm, '').slice(-MAX_SHOWN);
    body.textContent = text;
    body.scrollTop = body.scrollHeight;
  }
  const [, event, json = ''] = /(?:^|\n)event: (end|failure)\ndata: ([^\n]*)\n\n$/.exec(text) ?? [];
  if (!event) throw new Error('The stream has no end event.');
  const problem = parsed(json);
  if (event === 'end') status.show('good', `${status.head}`, ' The stream has ended.');
  else
    status.show(
      'bad',
      'The stream failed',
      isObject(problem) ? ` with ${problem.status} ${problem.code}` : '',
    );
}

/** Gives the body's data, if it is JSON. */
async function showText(response: Response, output: HTMLElement): Promise<unknown> {
  const text = await response.text();
  const isJson = /[/+]json\s*(;|$)/i.test(response.headers.get('content-type') ?? '');
  const data = isJson ? parsed(text) : undefined;
  const whole = data === undefined ? text : indented(text);
  const more = whole.length > MAX_SHOWN ? `\n… (${whole.length} characters in all)` : '';
  if (text) output.append(element('pre', { tabIndex: 0 }, whole.slice(0, MAX_SHOWN) + more));
  return data;
}

/** Gives the body's data, if it is JSON. */
async function show(
  response: Response,
  { target, way }: Draft,
  output: HTMLElement,
  status: Status,
): Promise<unknown> {
  const declared = way.rest && target.restAnswer;
  if (declared) output.append(...headerList(response, [...declared.headers, 'Content-Type']));
  const hasResult = response.ok && !hasNoBody(response.status);
  const head = `${response.status} ${response.statusText}`.trim();
  status.head = head;
  if (hasResult && response.body && target.kind === 'stream')
    return showStream(response.body, output, status);

  let data: unknown;
  if (hasResult && (target.returnsFile || declared?.isBytes))
    output.append(await fileLink(response, target.name));
  else data = await showText(response, output);
  status.show(response.status < 400 ? 'good' : 'bad', head);
  return data;
}

/** Sends the call and shows its answer in `output`, a stream as it comes. Throws `Unsendable`. */
export async function send(
  draft: Draft,
  output: HTMLElement,
  signal: AbortSignal,
): Promise<Answer | undefined> {
  const { method, url, headers: pairs, body } = requestOf(draft);
  const status = new Status();
  output.append(status.node);
  const mayHaveRun = draft.target.kind === 'mutation' ? ' The call may have run all the same.' : '';
  try {
    const headers = new Headers(pairs);
    const address = withCredentials(url, headers, draft);
    const init = { method, headers, body: bodyInit(body), signal };
    const request = new Request(address, { ...init, cache: 'no-store', redirect: 'manual' });
    for (const name of [...headers.keys()].filter((each) => !request.headers.has(each)))
      output.append(note(`A browser does not let a page set ${name}. "Copy as curl" sends it.`));
    const response = await fetch(request);
    if (response.type !== 'opaqueredirect')
      return { status: response.status, data: await show(response, draft, output, status) };
    status.show('good', 'Redirect');
    output.append(
      note('It was not followed. A browser hides its status and its Location, which curl -i shows.'),
    );
  } catch (error) {
    if (signal.aborted) status.show('', 'Stopped.', mayHaveRun);
    else if (status.head) status.show('bad', 'The answer was cut off', ` after ${status.head}.`);
    else status.show('bad', 'No answer.', ` ${(error as Error).message}.${mayHaveRun}`);
  }
  return undefined;
}
