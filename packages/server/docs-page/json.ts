// JSON data and its text, with no digit lost.

export const isNested = (data: unknown): data is object => typeof data === 'object' && data !== null;

export const isObject = (data: unknown): data is Record<string, unknown> =>
  isNested(data) && !Array.isArray(data);

export const ownValue = <Value>(object: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(object, key) ? object[key] : undefined;

export function isSameData(a: unknown, b: unknown): boolean {
  if (!isNested(a) || !isNested(b)) return Object.is(a, b);
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return entries.length === others.size && entries.every(([key, item]) => isSameData(item, others.get(key)));
}

/** The file that `{ $file: name }` stands for. */
export const fileIn = (data: unknown, files: ReadonlyMap<string, File>): File | undefined =>
  isObject(data) && typeof data.$file === 'string' ? files.get(data.$file) : undefined;

/** `undefined` for anything but base64. */
export function bytesIn(data: unknown): Uint8Array<ArrayBuffer> | undefined {
  if (typeof data !== 'string') return undefined;
  try {
    const text = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** `undefined` for text that is not JSON. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A string, an empty container, a mark, or a number or a word. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s{}[\],:"]+/g;

export const numbersIn = (json: string): string[] =>
  (json.match(TOKEN) ?? []).filter((token) => /^[-\d]/.test(token));

/** Lays JSON text out without parsing it, which would round its numbers. */
export function indented(json: string): string {
  let depth = 0;
  const newLine = (step: number): string => {
    depth += step;
    return `\n${'  '.repeat(depth)}`;
  };
  const pieces = (json.match(TOKEN) ?? []).map((token) => {
    if (token === '{' || token === '[') return token + newLine(1);
    if (token === '}' || token === ']') return newLine(-1) + token;
    if (token === ',') return token + newLine(0);
    return token === ':' ? ': ' : token;
  });
  return pieces.join('');
}

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether the text of a number is still that number after JavaScript has read it. */
export function isExact(text: string): boolean {
  const number = Number(text);
  return Number.isFinite(number) && significantDigits(text) === significantDigits(`${number}`);
}
