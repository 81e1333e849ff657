import { attempt, createClient, createClients } from '@farcall/client';
import { createQueries } from '@farcall/client/react-query';
import {
  type Call,
  combine,
  implement,
  logCalls,
  type Middleware,
  type Next,
  type ServiceBuilder,
} from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { type Api, defineApi, mutation, query } from '@farcall/shared';
import { useQuery } from '@tanstack/react-query';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';
import { api } from './contract.js';
import { inProject, member, open, projectsApi } from './projects.js';

export const publicPart = open.use(logCalls()).part({ listPublic: () => [] });

export const service = combine([
  publicPart,
  member.part({
    mine: (call) =>
      Promise.reject(call.context.user ? call.error('NoTeam') : call.error('PlanLimitReached', { limit: 1 })),
    archive: ({ id }) => void expectTypeOf(id).toEqualTypeOf<string>(),
  }),
  member.use(inProject).part({
    rename({ name }, version, { context }) {
      expectTypeOf([name, version, context.project, context.user] as const).toEqualTypeOf<
        readonly [string, number, string, string]
      >();
    },
  }),
]);

farcall({ services: [service], context: () => ({ token: '' }) });
// @ts-expect-error: one of its parts needs context
farcall({ services: [service] });

// What middleware adds is known whichever way it may also answer.
open
  .use(async (call, next) => (call.meta.cached ? call.answer([]) : next({ user: 'a' })))
  .use(async (call, next) => call.answer((await next()).value))
  .use((call) => call.answer(call.context.user))
  .use(() => Promise.reject(new Error()))
  .use(async (call) => Promise.reject(call.error('PlanLimitReached', { limit: 1 })))
  .part({ listPublic: ({ context }) => [context.user] });
export const cached = (call: Call, next: Next) => (call.meta.cached ? call.answer([]) : next());
// @ts-expect-error: middleware cannot make an answer up
open.use(async () => ({ value: 1, replayed: false }));

// Middleware may run other middleware, and throw an error of its functions where the API has none.
export const logged = (call: Call, next: Next) => logCalls()(call, next);
implement(api).use(async (call) => Promise.reject(call.error('Locked')));

// The needs of several middlewares add up, and an argument that may not have the field does not fit.
const versioned: Middleware<unknown, object, [unknown, number]> = (_call, next) => next();
member
  .use(inProject)
  .use(versioned)
  .use(logCalls())
  .part({ rename() {} });
const loose = implement(
  defineApi('Loose', {
    any: mutation({ args: [z.any()] }),
    optional: mutation({ args: [z.object({ projectId: z.string() }).optional()] }),
    maybe: mutation({ args: [z.object({ projectId: z.string().optional() })] }),
    record: mutation({ args: [z.record(z.string(), z.string())] }),
    second: mutation({ args: [z.int(), z.object({ projectId: z.string() })] }),
    none: mutation(),
    defaulted: mutation({ args: [z.object({ projectId: z.string().default('') })] }),
  }),
)
  .context<{ user: string }>()
  .use(inProject);
loose.handlersFrom(() => ({
  // @ts-expect-error: `any` promises nothing
  any() {},
  // @ts-expect-error: the argument may be left out
  optional() {},
  // @ts-expect-error: the field may be left out
  maybe() {},
  // @ts-expect-error: the key may be missing
  record() {},
  // @ts-expect-error: it is not the first argument
  second() {},
  // @ts-expect-error: no argument
  none() {},
  defaulted() {},
}));

const found = await attempt(createClient(projectsApi).mine());
if (!found.ok && found.error.code === 'PlanLimitReached')
  expectTypeOf(found.error.data).toEqualTypeOf<{ limit: number }>();

export const billingApi = defineApi('Billing', { usage: query({ returns: z.int() }) });
export const clients = createClients({ projects: projectsApi, billing: billingApi });
export const queries = createQueries(clients);
expectTypeOf(await clients.billing.usage()).toEqualTypeOf<number>();
expectTypeOf(useQuery(queries.billing.usage.queryOptions()).data).toEqualTypeOf<number | undefined>();
const { error } = useQuery(queries.projects.listPublic.queryOptions());
if (error?.code === 'PlanLimitReached') expectTypeOf(error.data).toEqualTypeOf<{ limit: number }>();
// @ts-expect-error: an error of another function
error?.code === 'NoTeam';

// A helper may take the builder of any API.
export function guard<Contract extends Api>(builder: ServiceBuilder<Contract, unknown, unknown>) {
  return builder
    .use(logCalls())
    .use((call, next) => (call.meta.locked ? Promise.reject(call.error('Locked')) : next({ user: 'a' })));
}
guard(open).part({ listPublic: ({ context }) => [context.user] });
export const guardAny = <Contract extends Api>(contract: Contract) =>
  implement(contract).use((call) => Promise.reject(call.error('Locked')));
