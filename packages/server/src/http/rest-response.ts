// The answer is made from the result's JSON, which is also what a replay has, so both are the same.
import { base64, isWrapper } from '@farcall/shared/internal';
import { hasNoBody, type ResponseBindings, type ResponseBody } from '../model/bindings.js';
import { type HttpResponse, JSON_TYPE, LIST_HEADERS, type ResponseHeaders } from './exchange.js';
import { headerText } from './header-text.js';

type Content = Extract<ResponseBody, { contentType: string }>;
type Fields = Record<string, unknown>;

/** Whether the answer is anything but the whole result, as JSON, a file or a stream. */
export function isBound({ statuses, statusField, headers, body }: ResponseBindings): boolean {
  if (statusField !== undefined || headers.length || statuses.some(hasNoBody) || body.kind === 'none')
    return true;
  return 'contentType' in body && Boolean(body.field ?? body.only ?? body.contentType !== 'application/json');
}

export function boundResult(
  json: string | undefined,
  bindings: ResponseBindings,
  usual: number,
): HttpResponse {
  const { statusField, body } = bindings;
  const result: unknown = json === undefined ? undefined : JSON.parse(json);
  const fields = (result ?? {}) as Fields;
  const status = statusField === undefined ? usual : Number(fields[statusField]);
  const content = 'contentType' in body && !hasNoBody(status) ? contentOf(result, body) : undefined;
  const headers: ResponseHeaders = { ...content?.headers };
  for (const { header, field } of bindings.headers) {
    const name = header.toLowerCase();
    const texts = [unwrapped(fields[field.name]) ?? []]
      .flat()
      .map((value) => headerText(name, unwrapped(value)));
    if (texts.length) headers[name] = LIST_HEADERS.has(name) ? texts : texts.join(', ');
  }
  return { status, headers, body: content?.body, besideBody: JSON.stringify([status, headers]) };
}

/** A header has text alone, so it leaves out the wrapper that tells one option of a union from another. */
const unwrapped = (value: unknown): unknown => (isWrapper(value) ? value.$superjson.json : value);

function partOf(result: unknown, { field, only, without }: Content): unknown {
  if (field !== undefined) return (result as Fields)[field];
  if (!only && !without) return result;
  const isSent = ([name]: [string, unknown]): boolean => only?.includes(name) ?? !without?.includes(name);
  return Object.fromEntries(Object.entries(result as Fields).filter(isSent));
}

function contentOf(result: unknown, content: Content): Pick<HttpResponse, 'headers' | 'body'> | undefined {
  const { kind, contentType } = content;
  const value = partOf(result, content);
  if (value === undefined) return undefined;
  if (kind === 'json') {
    const type = contentType === 'application/json' ? JSON_TYPE : contentType;
    return { headers: { 'content-type': type }, body: JSON.stringify(value) };
  }
  const needsCharset = kind === 'text' && /^text\/(?!.*charset=)/i.test(contentType);
  const headers = {
    'content-type': needsCharset ? `${contentType}; charset=utf-8` : contentType,
    // It may hold a user's text, which a browser must not take for a page.
    'x-content-type-options': 'nosniff',
  };
  return { headers, body: kind === 'text' ? (value as string) : (base64.read(value) as Uint8Array) };
}
