// The form is a tree of fields. A field is a place for a value, and shows the editor of the kind that is chosen for it.
import type { NamedTypes, Type } from '../../src/model/model.js';

/** What is wrong with the text in one editor. */
export class Mistake extends Error {}

/** What is gathered while the form is read. */
export interface Reading {
  readonly files: Map<string, File>;
  readonly mistakes: { readonly field: Field; readonly message: string }[];
}

export interface Editor {
  readonly node: HTMLElement;
  /** The value as it travels. Throws `Mistake`. */
  read(reading: Reading): unknown;
  /** The field that holds one key or item of the value. */
  fieldAt?(key: unknown): Field | undefined;
}

/** An editor that is one control. */
export interface Box extends Editor {
  readonly node: HTMLTextAreaElement | HTMLInputElement;
}

export interface Field {
  readonly row: HTMLElement;
  /** The line with the label. */
  readonly head: HTMLElement;
  /** The value as it travels, or `undefined` if it is left out. */
  read(reading: Reading): unknown;
  rename(name: string): void;
  /** Shows it at the innermost field on the path. */
  showIssue(path: readonly unknown[], message: string): void;
}

/** A type, as it stands at one place among the arguments. */
export interface Slot {
  readonly type: Type;
  /** Here the schema cannot tell what a value is, so all but plain JSON needs a wrapper. */
  readonly isWrapped: boolean;
}

/** What an editor needs to make the fields inside it. */
export interface Builder {
  readonly types: NamedTypes;
  /** `data` is what it starts with. */
  field(name: string, slot: Slot, data: unknown): Field;
}
