import { shortened } from '../text/shortened.js';
import { fromUtf8 } from '../text/utf8.js';
import { badRequest, unsupportedType } from './errors.js';

/** JSON starts with an ASCII character, so its first bytes show UTF-16 and UTF-32 even with no byte-order mark. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
}

function decodeUtf8(bytes: Uint8Array): string {
  const text = fromUtf8(bytes);
  if (text !== undefined) return text[0] === '\ufeff' ? text.replace(/^\ufeff+/, '') : text;
  throw badRequest(
    'The body is not valid UTF-8. Save it as UTF-8, or name its encoding in the Content-Type, ' +
      'such as "application/json; charset=windows-1252".',
  );
}

function decodeText(bytes: Uint8Array, charset: string | undefined): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw badRequest('The body is gzip. Add "Content-Encoding: gzip".');
  const encoding = markedEncoding(bytes) ?? charset?.toLowerCase() ?? 'utf-8';
  if (encoding === 'utf-8' || encoding === 'utf8' || encoding === 'us-ascii') return decodeUtf8(bytes);

  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw unsupportedType(`The encoding "${shortened(encoding)}" is not supported. Send UTF-8.`);
  }
  try {
    // In one piece, some versions of Node read Windows-1252 as Latin-1, and lose the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw badRequest(`The body is not valid ${encoding}. Send UTF-8.`);
  }
}

/** Guesses, for the message alone. The first that matches the text outside of strings is shown. */
const HINTS: [RegExp, string][] = [
  [/,\s{0,200}[\]}]/, 'Remove the trailing comma.'],
  [/['‘’“”]/, 'Put strings and keys in straight double quotes; a shell may have changed them.'],
  [/\/[/*]/, 'Remove the comments.'],
  [/\b(NaN|Infinity|None|True|False|undefined)\b/, 'Its only words are true, false and null.'],
];

export function parseJson(text: string, what: string, form: 'array' | 'object' = 'array'): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trim()) return undefined;
    const outsideStrings = text.slice(0, 100_000).replace(/"(?:[^"\\]|\\[\s\S]?)*(?:"|$)/g, '""');
    const hint =
      HINTS.find(([pattern]) => pattern.test(outsideStrings))?.[1] ?? `Send the arguments as a JSON ${form}.`;
    throw badRequest(`${what} is not valid JSON (${shortened((error as Error).message)}). ${hint}`);
  }
}

/** Reads JSON in any encoding that the bytes mark or the request declares. An empty body is `undefined`. */
export function parseJsonBody(
  bytes: Uint8Array,
  charset: string | undefined,
  form?: 'array' | 'object',
): unknown {
  return bytes.length ? parseJson(decodeText(bytes, charset), 'The body', form) : undefined;
}
