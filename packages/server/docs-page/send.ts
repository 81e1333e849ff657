import { element } from './dom.js';
import { type Draft, requestOf } from './request.js';

/** More text than this would make the page slow. */
const MAX_SHOWN = 200_000;

function fetchDraft(draft: Draft, signal: AbortSignal): Promise<Response> {
  const { method, url, json } = requestOf(draft);
  const headers = new Headers(draft.headers);
  if (!json || !draft.files.size) {
    if (json) headers.set('content-type', 'application/json');
    return fetch(url, { method, headers, body: json, signal, cache: 'no-store' });
  }
  headers.set('farcall-upload', '1');
  const body = new FormData();
  body.append('args', json);
  for (const [part, { file }] of draft.files) body.append(part, file);
  return fetch(url, { method, headers, body, signal });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function fileLink(response: Response): Promise<HTMLElement> {
  const disposition = response.headers.get('content-disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1];
  const name = encoded
    ? decodeURIComponent(encoded)
    : (/filename="(.*?)"/.exec(disposition)?.[1] ?? 'download');
  // Stripped of its type, since a blob's address has this page's origin and HTML would run there.
  const blob = new Blob([await response.blob()], { type: 'application/octet-stream' });
  return element(
    'a',
    { href: URL.createObjectURL(blob), download: name },
    `Save ${name} (${blob.size} bytes)`,
  );
}

/** Sends the call and shows its answer in `output`, a stream as it comes. Gives the answer's JSON, if any. */
export async function send(draft: Draft, output: HTMLElement, signal: AbortSignal): Promise<unknown> {
  const status = element('p', { className: 'status' }, 'Sending…');
  const body = element('pre', { tabIndex: 0 });
  output.replaceChildren(status);
  const started = performance.now();
  try {
    const response = await fetchDraft(draft, signal);
    const badge = element(
      'b',
      { className: response.ok ? 'good' : 'bad' },
      `${response.status} ${response.statusText}`,
    );
    status.replaceChildren(badge, ` in ${Math.round(performance.now() - started)} ms`);

    if (response.ok && draft.target.returnsFile) {
      output.append(await fileLink(response));
    } else if (response.ok && draft.target.kind === 'stream' && response.body) {
      output.append(body);
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        body.textContent = (body.textContent + piece.value.replace(/^: heartbeat.*\n\n/gm, '')).slice(
          -MAX_SHOWN,
        );
        body.scrollTop = body.scrollHeight;
      }
    } else {
      const text = await response.text();
      const data = parsed(text);
      const shown = data === undefined ? text : JSON.stringify(data, null, 2);
      body.textContent =
        shown.length > MAX_SHOWN
          ? `${shown.slice(0, MAX_SHOWN)}\n… (${shown.length} characters in all)`
          : shown;
      if (text) output.append(body);
      return data;
    }
  } catch (error) {
    if (signal.aborted) status.append(' Stopped.');
    else
      status.replaceChildren(element('b', { className: 'bad' }, 'No answer'), ` ${(error as Error).message}`);
  }
  return undefined;
}
