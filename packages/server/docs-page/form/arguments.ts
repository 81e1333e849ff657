import type { PageFunction } from '../../src/docs/page-data.js';
import type { NamedTypes } from '../../src/model/model.js';
import type { Draft } from '../draft.js';
import { readItems } from './containers.js';
import type { Builder, Field, Reading, Slot } from './editor.js';
import { ChoiceField } from './field.js';

/** A type that must hold itself has no last field, so from this depth on one that starts empty is JSON. */
const MAX_EMPTY_DEPTH = 8;

export interface ArgumentFields {
  readonly rows: HTMLElement[];
  /** `undefined` after showing each mistake at its field. */
  read(): Pick<Draft, 'args' | 'files'> | undefined;
  showIssue(issue: { readonly path: readonly unknown[]; readonly message: string }): void;
}

/** The fields that a function's schemas call for. They start with the arguments in `start`. */
export function argumentFields(
  id: string,
  { args }: PageFunction,
  types: NamedTypes,
  start: unknown[],
): ArgumentFields {
  let count = 0;
  const builderAt = (depth: number): Builder => ({
    types,
    field(name, slot, data) {
      const isEndless = data === undefined && depth >= MAX_EMPTY_DEPTH;
      const shown: Slot = isEndless ? { ...slot, type: { kind: 'any' } } : slot;
      return new ChoiceField(
        `${id}:${++count}`,
        name,
        shown,
        data,
        builderAt(data === undefined ? depth + 1 : 0),
      );
    },
  });
  const builder = builderAt(0);
  const slotAt = (index: number): Slot => ({ type: args[index]?.type ?? { kind: 'any' }, isWrapped: false });
  const fields: Field[] = args.map(({ name }, index) => builder.field(name, slotAt(index), start[index]));
  return {
    rows: fields.map(({ row }) => row),
    read() {
      const reading: Reading = { files: new Map(), mistakes: [] };
      const values = readItems(fields, slotAt, fields.length, reading, builder);
      for (const { field, message } of reading.mistakes) field.showIssue([], message);
      return reading.mistakes.length ? undefined : { args: values, files: reading.files };
    },
    showIssue: ({ path: [index, ...path], message }) => fields[Number(index)]?.showIssue(path, message),
  };
}
