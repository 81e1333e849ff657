import type { PageFunction } from '../src/docs/page-data.js';
import type { NamedTypes, Type } from '../src/model/model.js';
import { mayBeAbsent, optionsOf, resolve, whenPresent } from '../src/model/read-model.js';
import { typeText } from '../src/model/type-text.js';
import { element } from './dom.js';

/** One control of the form: an argument, or one field of an argument that is an object. */
export interface Field {
  /** The argument's index, then the field's key. */
  readonly path: [number] | [number, string];
  readonly optional: boolean;
  readonly row: HTMLElement;
  /** As it travels. Throws if the text is not JSON. */
  read(): unknown;
  write(data: unknown): void;
  showIssue(message: string): void;
}

let count = 0;

function makeField(path: Field['path'], name: string, declared: Type, types: NamedTypes): Field {
  const optional = mayBeAbsent(declared, types);
  const type = resolve(whenPresent(declared), types);
  const literals = 'values' in type ? type.values : undefined;
  const choices = literals ?? (type.kind === 'boolean' ? [true, false] : undefined);
  // What travels as a string is typed as it is, with no quotes.
  const kinds = optionsOf(type, types).map(({ kind }) => kind);
  const isNullable = kinds.includes('null');
  const isText = /^(string|date|bigint|bytes)$/.test(kinds.filter((kind) => kind !== 'null').join());
  const id = `field-${++count}`;
  const control = choices
    ? element(
        'select',
        { id },
        ...[...(optional ? [''] : []), ...choices].map((value) => new Option(`${value}`, `${value}`)),
      )
    : element('textarea', { id, rows: 1, spellcheck: false, placeholder: optional ? 'left out' : '' });
  const issue = element('p', { className: 'issue', id: `${id}-issue` });
  control.setAttribute('aria-describedby', issue.id);
  // A file has its own picker. Its reference is not for editing.
  control.hidden = type.kind === 'file';
  const hint = `${typeText(whenPresent(declared), types)}${isText || choices || /number|file/.test(type.kind) ? '' : ', as JSON'}`;
  const label = element(
    'label',
    { htmlFor: id },
    element('code', {}, name),
    ' ',
    element('span', { className: 'optional' }, hint),
  );

  return {
    path,
    optional,
    row: element('div', { className: 'field' }, label, control, issue),
    read() {
      if (control.value === '' && (optional || !isText)) return undefined;
      return isText && !(isNullable && control.value === 'null') ? control.value : JSON.parse(control.value);
    },
    write(data) {
      const isLeftOut = data === undefined || (data === null && optional && !isNullable);
      if (isLeftOut) control.value = '';
      else control.value = isText ? `${data}` : JSON.stringify(data);
    },
    showIssue(message) {
      issue.textContent = message;
      control.ariaInvalid = message ? 'true' : null;
    },
  };
}

export function fieldsOf({ args }: PageFunction, types: NamedTypes): Field[] {
  return args.flatMap(({ name, type }, index) => {
    const inner = resolve(whenPresent(type), types);
    const isFlat = inner.kind === 'object' && (!inner.rest || inner.rest.kind === 'never');
    const fields = isFlat ? Object.entries(inner.fields) : [];
    if (!fields.length) return [makeField([index], name, type, types)];
    return fields.map(([key, field]) =>
      makeField([index, key], args.length > 1 ? `${name}.${key}` : key, field, types),
    );
  });
}

export function writeArguments(fields: Field[], args: unknown[]): void {
  for (const { path, write } of fields) {
    write(path.reduce<unknown>((data, key) => (data as Record<string, unknown> | undefined)?.[key], args));
  }
}

/** The arguments as they travel, or `undefined` after showing which fields are not JSON. */
export function readArguments(
  fields: Field[],
  { args: declared }: PageFunction,
  types: NamedTypes,
): unknown[] | undefined {
  const args: unknown[] = [];
  let readable = true;
  for (const { path, read, showIssue } of fields) {
    const [index, key] = path;
    showIssue('');
    try {
      const data = read();
      const mayBeLeftOut = data === undefined && mayBeAbsent(declared[index]?.type as Type, types);
      if (key === undefined) args[index] = data;
      else if (!mayBeLeftOut) args[index] = { ...(args[index] as object), [key]: data };
    } catch {
      showIssue('This is not valid JSON. Strings need double quotes here.');
      readable = false;
    }
  }
  while (args.length && args.at(-1) === undefined) args.pop();
  return readable ? JSON.parse(JSON.stringify(args)) : undefined;
}

/** Shows each issue at the field that it is about. */
export function showIssues(fields: Field[], issues: { path: unknown[]; message: string }[]): void {
  for (const field of fields) {
    const isFirst = fields.find(({ path }) => path[0] === field.path[0]) === field;
    const own = issues.filter(
      ({ path }) =>
        path[0] === field.path[0] &&
        (path.length > 1 ? [undefined, path[1]].includes(field.path[1]) : isFirst),
    );
    const texts = own.map(({ path, message }) =>
      [path.slice(field.path.length).join('.'), message].filter(Boolean).join(': '),
    );
    field.showIssue(texts.join('\n'));
  }
}
