import { createClient } from '@farcall/client';
import { createQueries } from '@farcall/client/react-query';
import { type Handler, type Handlers, implement } from '@farcall/server';
import { type Api, defineApi, type FunctionDefinition, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';

declare const flag: boolean;
const echo = query({ args: [z.string()], returns: z.string() });

// A function that is only there at times.
const optional = defineApi('A', { ...(flag ? { echo } : {}) });
export const echoed: Promise<string> | undefined = createClient(optional).echo?.('a');
implement(optional).handlers({ echo: (text) => text.trim() });
// @ts-expect-error: not its result
implement(optional).handlers({ echo: () => 1 });

// A function that is one of two.
const either = defineApi('A', { f: flag ? echo : query({ args: [z.string(), z.int()], returns: z.int() }) });
implement(either).handlers({ f: (text: string) => text });
// @ts-expect-error: it fits only one of them
createClient(either).f('a');

const count = stream({ args: [z.int()], yields: z.int() });
implement(defineApi('A', {} as Record<string, typeof echo | typeof count>)).handlers({
  echo: (text: string) => text,
  async *count(from: number) {
    yield from;
  },
});

// A schema that is one of two.
const Either = flag ? z.object({ a: z.string() }) : z.object({ n: z.string().transform(Number) });
const mixed = defineApi('A', { f: query({ args: [Either], returns: Either }) });
createClient(mixed).f({ n: '1' });
// @ts-expect-error: its output
createClient(mixed).f({ n: 1 });
// @ts-expect-error: its output
implement(mixed).handlers({ f: () => ({ n: 1 }) });

export function pick<Contract extends Api, Name extends keyof Contract['functions']>(
  handlers: Handlers<Contract>,
  name: Name,
): Handler<Contract['functions'][Name], unknown> {
  return handlers[name];
}

// Their types must be such that a declaration file can name them.
export const member = <Definition extends FunctionDefinition>(api: Api<{ f: Definition }>) =>
  createClient(api).f;
export const handler = <Definition extends FunctionDefinition>(all: Handlers<Api<{ f: Definition }>>) =>
  all.f;
export const wrapping = <Item extends z.ZodType>(item: Item) =>
  createClient(defineApi('A', { f: query({ args: [z.object({ item })], returns: item }) })).f;

export function withGenericField<Kind extends string>(kind: Kind): void {
  const Event = z.object({ kind: z.literal(kind) });
  const api = defineApi('A', { put: mutation({ args: [Event], examples: [{ args: [{ kind }] }] }) });
  createQueries(createClient(api))
    .put.mutationOptions()
    .mutationFn({ kind }, {} as never);
}
