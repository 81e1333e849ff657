// The editors that are one control.
import { exactJson } from '../../src/docs/exact-json.js';
import type { Type } from '../../src/model/model.js';
import { readDate } from '../../src/values/read-date.js';
import { element } from '../dom.js';
import { bytesIn, indented, isExact, numbersIn, parsed } from '../json.js';
import { type Box, Mistake, type Reading } from './editor.js';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** JSON that is shorter stays on one line, and JSON that is longer would make too many. */
const INDENTED_LENGTHS = { min: 80, max: 20_000 };

function checkExact(number: string): void {
  if (!isExact(number))
    throw new Mistake(`A number cannot hold ${number}: it would become ${Number(number)}.`);
}

function readNumber(text: string): number {
  if (!NUMBER.test(text)) throw new Mistake('Enter a number.');
  checkExact(text);
  return Number(text);
}

/** What travels as a string is typed as it is, with no quotes. */
function readScalar(kind: Type['kind'], typed: string): unknown {
  const text = typed.trim();
  switch (kind) {
    case 'number':
      return readNumber(text);
    case 'bigint':
      if (!/^[+-]?\d+$/.test(text)) throw new Mistake('Enter a whole number.');
      return `${BigInt(text)}`;
    case 'date': {
      const date = readDate(text);
      if (date instanceof Date) return text;
      throw new Mistake(text ? `${date.reason}.` : 'Enter a date, such as 2026-01-31T10:00:00Z.');
    }
    case 'bytes':
      if (!bytesIn(text)) throw new Mistake('Write the bytes in base64.');
      return text.replace(/\s/g, '');
    default:
      return typed;
  }
}

const textArea = (value: string): HTMLTextAreaElement =>
  element('textarea', { rows: 1, spellcheck: false, autocapitalize: 'off', value });

export function scalarBox({ kind }: Type, data: unknown): Box {
  const value = typeof data === 'number' ? exactJson(data) : `${data ?? ''}`;
  const mayHaveLines = kind === 'string' || kind === 'bytes';
  const node = mayHaveLines
    ? textArea(value)
    : element('input', { spellcheck: false, autocomplete: 'off', value });
  return { node, read: () => readScalar(kind, node.value) };
}

export function jsonBox(data: unknown): Box {
  const json = data === undefined ? '' : exactJson(data);
  const isIndented = json.length > INDENTED_LENGTHS.min && json.length < INDENTED_LENGTHS.max;
  const node = textArea(isIndented ? indented(json) : json);
  return {
    node,
    read() {
      const value = parsed(node.value);
      if (value === undefined) throw new Mistake('Enter JSON. In JSON, text has double quotes.');
      numbersIn(node.value).forEach(checkExact);
      return value;
    },
  };
}

function referenceTo(file: File, { files }: Reading): unknown {
  const $file = `${files.size}`;
  files.set($file, file);
  return { $file };
}

const picker = ({ mime = [] }: Type, multiple: boolean): HTMLInputElement =>
  element('input', { type: 'file', accept: mime.join(), multiple });

export function fileBox(type: Type): Box {
  const node = picker(type, false);
  return {
    node,
    read(reading) {
      const file = node.files?.[0];
      if (!file) throw new Mistake('Choose a file.');
      return referenceTo(file, reading);
    },
  };
}

export function filesBox(list: Type, item: Type): Box {
  const node = picker(item, true);
  return {
    node,
    read(reading) {
      const files = [...(node.files ?? [])];
      if (!files.length && Number(list.min) > 0) throw new Mistake('Choose a file.');
      return files.map((file) => referenceTo(file, reading));
    },
  };
}
