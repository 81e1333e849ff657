import { defineApi, mutation, query } from '@farcall/shared';
import * as z from 'zod';

export const User = z.object({ name: z.string(), team: z.string(), role: z.enum(['member', 'admin']) });
export type User = z.output<typeof User>;

const credentials = [z.string().meta({ title: 'name' }), z.string().meta({ title: 'password' })] as const;
const errors = { WrongPassword: { status: 401, description: 'The name or the password is wrong.' } };

export const accountApi = defineApi('Account', {
  signIn: mutation({ summary: 'Sign a browser in, with a cookie', args: credentials, errors }),
  getToken: mutation({ summary: 'Get a JWT, for a script', args: credentials, returns: z.jwt(), errors }),
  signOut: mutation(),
  me: query({ returns: User }),
  usage: query({ summary: "Count the team's projects", returns: z.int() }),
});

const Name = z.string().regex(/^[^\p{Cc}\p{Cs}]{1,80}$/u, 'Use one line of 1 to 80 characters');
const Project = z.object({ id: z.uuid(), name: z.string() });
const InProject = z.object({ projectId: z.uuid() });

export const projectsApi = defineApi(
  'Projects',
  {
    listPublic: query({ summary: 'For anyone', returns: z.array(Project) }),
    mine: query({ summary: 'For a member', returns: z.array(Project) }),
    create: mutation({
      args: [z.object({ name: Name, isPublic: z.boolean().default(false) })],
      returns: Project,
      retrySafe: true,
      invalidates: ['listPublic', 'mine', 'Account.usage'],
    }),
    rename: mutation({
      args: [InProject.extend({ name: Name })],
      returns: Project,
      invalidates: ['listPublic', 'mine'],
    }),
    remove: mutation({
      summary: 'For an admin',
      args: [InProject],
      invalidates: ['listPublic', 'mine', 'Account.usage'],
    }),
    auditLog: query({
      summary: 'For an admin',
      returns: z.array(z.object({ author: z.string(), action: z.string(), details: z.unknown() })),
    }),
  },
  {
    errors: {
      PlanLimitReached: {
        status: 402,
        data: z.object({ limit: z.int() }),
        description: "The team's plan allows no more projects.",
      },
    },
  },
);
