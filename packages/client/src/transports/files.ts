import type { ClientCall, Progress } from '@farcall/shared';
import { throwIfAborted, UPLOAD_HEADER } from '@farcall/shared/internal';

import { networkError } from '../core/network.js';

type Fetch = (url: string, init: RequestInit) => Promise<Response>;
type OnProgress = (progress: Progress) => void;

function formOf(json: string, files: readonly Blob[], emptied = false): FormData {
  const form = new FormData();
  form.append('args', json);
  for (const [index, file] of files.entries()) {
    form.append(
      `${index}`,
      emptied ? new Blob([], { type: file.type }) : file,
      (file as File).name || 'blob',
    );
  }
  return form;
}

/** A file in memory comes as one chunk, which would make progress jump from nothing to all. */
const PIECE_BYTES = 64 * 1024;

/** The same bytes, reported as they are taken. */
function counted(
  body: ReadableStream<Uint8Array>,
  total: number | undefined,
  onProgress: OnProgress,
): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  let held: Uint8Array | undefined;
  let loaded = 0;
  return new ReadableStream({
    async pull(controller) {
      if (!held?.length) held = (await reader.read()).value;
      if (!held) return controller.close();
      const piece = held.subarray(0, PIECE_BYTES);
      held = held.subarray(PIECE_BYTES);
      loaded += piece.length;
      controller.enqueue(piece);
      onProgress({ loaded, total });
    },
    cancel: (reason) => reader.cancel(reason),
  });
}

/** Sends a call whose arguments hold files, as multipart. */
export async function upload(
  url: string,
  init: RequestInit,
  json: string,
  files: readonly Blob[],
  call: ClientCall,
  ownFetch: Fetch | undefined,
): Promise<Response> {
  const { onUploadProgress } = call;
  const headers = init.headers as Headers;
  headers.set(UPLOAD_HEADER, '1');
  headers.delete('content-type');
  const form = formOf(json, files);
  // A browser streams a request only over HTTP/2, so there progress needs the older interface.
  if (typeof XMLHttpRequest === 'function') {
    if (onUploadProgress && !ownFetch) return sendWithXhr(url, init, form, onUploadProgress);
    return (ownFetch ?? fetch)(url, { ...init, body: form });
  }

  // Encoded here, so that it also suits a `fetch` that has its own FormData class.
  const encoded = new Response(form);
  headers.set('content-type', encoded.headers.get('content-type') ?? '');
  let { body } = encoded as { body: ReadableStream<Uint8Array> | null };
  if (onUploadProgress) {
    const framing = (await new Response(formOf(json, files, true)).blob()).size;
    const total = files.reduce((sum, file) => sum + file.size, framing);
    body &&= counted(body, total, onUploadProgress);
  }
  // A body that is a stream cannot be sent a second time to follow a redirect.
  return (ownFetch ?? fetch)(url, { ...init, body, duplex: 'half', redirect: 'error' } as RequestInit).catch(
    (cause: Error) => {
      if (!/redirect/i.test(`${cause.cause}`)) throw cause;
      throw networkError(
        call,
        `an upload cannot follow the redirect from ${url}. Correct the baseUrl.`,
        cause,
      );
    },
  );
}

function sendWithXhr(
  url: string,
  init: RequestInit,
  form: FormData,
  onProgress: OnProgress,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    throwIfAborted(init.signal);
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'blob';
    request.withCredentials = init.credentials === 'include';
    for (const [name, value] of init.headers as Headers) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress({ loaded, total });
    request.onerror = request.onabort = () => reject(new Error('The upload failed.'));
    request.onload = () => {
      const lines = request.getAllResponseHeaders().matchAll(/^([^:\n]+): (.*)$/gm);
      const headers = [...lines].map(([, name, value]) => [name, value] as [string, string]);
      resolve(
        new Response(request.status === 204 ? null : request.response, { status: request.status, headers }),
      );
    };
    init.signal?.addEventListener('abort', () => request.abort());
    request.send(form);
  });
}

function fileNameOf(disposition: string): string {
  const [, encoded] = /filename\*=UTF-8''([^;\s]+)/i.exec(disposition) ?? [];
  return encoded ? decodeURIComponent(encoded) : (/filename="([^"]*)"/i.exec(disposition)?.[1] ?? 'download');
}

/** Reads an answer that is a file. Any other, such as a proxy's page, is left unread. */
export async function download(
  { onDownloadProgress }: ClientCall,
  response: Response,
): Promise<File | undefined> {
  const { headers, body } = response;
  const disposition = headers.get('content-disposition');
  if (disposition === null) return undefined;
  const length = headers.has('content-encoding') ? null : headers.get('content-length');
  const watched =
    body && onDownloadProgress && counted(body, length ? Number(length) : undefined, onDownloadProgress);
  const blob = await (watched ? new Response(watched) : response).blob();
  return new File([blob], fileNameOf(disposition), {
    type: headers.get('content-type') ?? '',
  });
}
