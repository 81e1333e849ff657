import type { $ZodCodec, $ZodType, $ZodTypes } from 'zod/v4/core';
import type { Schema } from './schema.js';
import type { BytesForm } from './shape.js';

/** What Farcall's own helpers add to a definition, which zod hands on to every schema derived from it. */
export interface Marks {
  farcallBytes?: BytesForm;
  farcallCodec?: $ZodCodec;
}

type Definition = $ZodTypes['_zod']['def'] & Marks & { coerce?: boolean };

type Internals = Omit<$ZodType['_zod'], 'def'> & { def: Definition; innerType: Schema };

/** The one place where our narrow `Schema` is read as what it is at run time. */
export const internalsOf = (schema: Schema): Internals => schema._zod as Internals;

export const isSchema = (value: unknown): value is Schema =>
  typeof value === 'object' && value !== null && '_zod' in value;

/** A schema that has a shape, and cannot parse. Making a real one would bring zod's code into every page. */
export const shapeOnly = (def: object, more?: object): Schema =>
  ({ _zod: { def, ...more } }) as unknown as Schema;

export const ANY = shapeOnly({ type: 'any' });

/** Stands for the result of a function that declares none. */
export const NO_RESULT = shapeOnly({ type: 'void' });
