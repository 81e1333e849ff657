import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, query } from '@farcall/shared';
import * as z from 'zod';
import * as mini from 'zod/mini';

// A caller gives each schema's input. In most of these that differs from its output.
const id = z.string();
const Tree = z.object({
  size: z.int().default(0),
  get children() {
    return z.array(Tree);
  },
});
const schemas = {
  flat: z.object({ id, at: z.date().nullable(), tags: z.array(id), kind: z.enum(['a', 'b']).optional() }),
  flatMini: mini.strictObject({ id: mini.string(), done: mini.exactOptional(mini.boolean()) }),
  empty: z.object({}),
  defaulted: z.object({ id, limit: z.int().default(10) }),
  prefaulted: z.object({ id, limit: z.int().optional().prefault(10) }),
  caught: z.object({ id, limit: z.int().catch(10) }),
  caughtOptional: z.object({ id, limit: z.int().optional().catch(10) }),
  coerced: z.object({ id, limit: z.coerce.number() }),
  transformed: z.object({ id, length: id.transform((text) => text.length) }),
  widened: z.object({ id, kind: z.literal('a').transform((text): string => text) }),
  keyAdded: z.object({ id, note: id.optional().transform((text) => text) }),
  fromAny: z.object({ id, text: z.any().transform(String) }),
  fromAnys: z.object({ id, texts: z.array(z.any().transform(String)) }),
  toAny: z.object({ id, parsed: id.transform((text) => JSON.parse(text)) }),
  toAnys: z.object({ id, parsed: z.array(id.transform((text) => JSON.parse(text))) }),
  frozenField: z.object({ id, tags: z.array(id).readonly() }),
  brandedField: z.object({ id: id.brand('Id') }),
  branded: z.object({ id }).brand('Row'),
  brandedInput: z.object({ id }).brand<'Row', 'in'>(),
  guarded: z.object({ id }).refine((row): row is { id: 'root' } => row.id === 'root'),
  withCatchall: z.object({}).catchall(id.transform((text) => text.length)),
  loose: z.looseObject({ id }),
  nested: z.object({ id, page: z.object({ limit: z.int().default(10) }) }),
  recursive: Tree,
};

type Schemas = typeof schemas;
type Echoes = { [Name in keyof Schemas]: ReturnType<typeof query<[Schemas[Name]], Schemas[Name]>> };
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const client = createClient(defineApi('Echoes', {} as Echoes));
type Wrong = {
  [Name in keyof Schemas]: Same<Parameters<(typeof client)[Name]>[0], z.input<Schemas[Name]>> extends true
    ? never
    : Name;
}[keyof Schemas];
export const wrong: Record<Wrong, never> = {};

/** A contract may be built from a schema that is not known yet. */
export function generic<Item extends z.ZodType>(item: Item, value: z.input<Item>) {
  const Page = z.object({ items: z.array(item), first: item.optional() });
  const Maybe = z.object({ first: item.optional() });
  const api = defineApi('Generic', {
    item: query({ args: [z.string()], returns: item }),
    page: query({ args: [Page], returns: Page }),
    maybe: query({ args: [Maybe], returns: Maybe }),
  });
  implement(api).handlers({
    item: () => value,
    page: () => ({ items: [value] }),
    maybe: () => ({ first: value }),
  });
  createClient(api).page({ items: [value] });
  createClient(api).maybe({ first: value });
  // @ts-expect-error: not the item's input
  createClient(api).maybe({ first: 1 });
}
