import type { FunctionKind } from '@farcall/shared';

// A contract as plain data. The docs page, the OpenAPI document and contract snapshots are all made from it.
// Snapshots store `Rules` and `Structure`, so a change to either needs a new snapshot version.

/** What is only for people to read. */
export interface Notes {
  title?: string;
  description?: string;
  deprecated?: true;
  /** As JSON. */
  default?: unknown;
  /** What the typed client holds, where the wire carries a codec's input. */
  holds?: string;
}

/** A bigint's bound is a decimal string, and a date's is in milliseconds. */
export type Bound = number | string;

/** What a schema asks of a value beyond its kind. */
export interface Rules {
  /** Of a number, bigint or date, its value. Of anything else, its length or size. */
  min?: Bound;
  max?: Bound;
  above?: Bound;
  below?: Bound;
  integer?: true;
  multipleOf?: Bound[];
  format?: string;
  /** Regular expressions, as `/source/flags`. */
  patterns?: string[];
  mime?: string[];
  /** It cannot be left out, although its kind alone would allow that. */
  required?: true;
  /** Values of other kinds are taken too, by `coerce` or `catch`. */
  lenient?: 'coerce' | 'catch';
  /** The rules that are the user's own code, in words. */
  custom?: string[];
  /** The schema that a piped value must go on to fit. */
  piped?: Type;
}

export type Literal = string | number | boolean;

export type Structure =
  | { kind: 'string' | 'number' | 'boolean' | 'bigint'; values?: Literal[] }
  | { kind: 'date' | 'bytes' | 'file' | 'null' | 'undefined' | 'any' | 'never' }
  | { kind: 'array'; items?: Type[]; rest?: Type }
  | { kind: 'set'; item: Type }
  | { kind: 'map'; key: Type; value: Type }
  | { kind: 'object'; fields: Record<string, Type>; key?: Type; rest?: Type }
  /** With `wrapped`, the options look alike in JSON, so whatever is not plain JSON travels in a wrapper. */
  | { kind: 'union'; options: Type[]; wrapped?: true }
  | { kind: 'ref'; name: string };

export type Type = Structure & Rules & Notes;

export type NamedTypes = Record<string, Type>;

export interface ErrorModel {
  status: number;
  description?: string;
  data?: Type;
}

export interface FunctionModel {
  name: string;
  kind: FunctionKind;
  route: string;
  args: { name: string; type: Type }[];
  result: Type;
  errors: Record<string, ErrorModel>;
  retrySafe?: true;
}

export interface ContractModel {
  apis: { name: string; functions: FunctionModel[] }[];
  types: NamedTypes;
}
