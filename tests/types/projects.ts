import { implement, type Middleware } from '@farcall/server';
import { defineApi, mutation, query } from '@farcall/shared';
import * as z from 'zod';

const InProject = z.object({ projectId: z.string(), name: z.string() });

export const projectsApi = defineApi(
  'Projects',
  {
    listPublic: query({ returns: z.array(z.string()) }),
    mine: query({ returns: z.array(z.string()), errors: { NoTeam: { status: 404 } } }),
    rename: mutation({ args: [InProject, z.int()], invalidates: ['mine', 'Billing.usage'] }),
    archive: mutation({ args: [z.object({ id: z.string() })] }),
  },
  { errors: { PlanLimitReached: { status: 402, data: z.object({ limit: z.int() }) } } },
);

const signedIn: Middleware<{ token: string }, { user: string }> = (call, next) =>
  next({ user: call.context.token });

export const inProject: Middleware<{ user: string }, { project: string }, [{ projectId: string }]> = async (
  call,
  next,
) => {
  const [{ projectId }] = await call.args();
  return next({ project: projectId });
};

export const open = implement(projectsApi);
export const member = open.context<{ token: string }>().use(signedIn);
