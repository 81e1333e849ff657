import { defineApi, mutation, query } from '@farcall/shared';
import * as z from 'zod';

export const User = z.object({ name: z.string() });
export type User = z.output<typeof User>;

const credentials = [z.string().meta({ title: 'name' }), z.string().meta({ title: 'password' })] as const;
const errors = { WrongPassword: { status: 401, description: 'The name or the password is wrong.' } };

// Every function needs a signed-in caller unless its `meta` says that it is public.
export const accountApi = defineApi('Account', {
  signIn: mutation({
    summary: 'Sign a browser in, with a cookie',
    args: credentials,
    errors,
    meta: { public: true },
  }),
  getToken: mutation({
    summary: 'Get a JWT, for a script',
    args: credentials,
    returns: z.jwt(),
    errors,
    meta: { public: true },
  }),
  greeting: query({ returns: z.string(), meta: { public: true } }),
  me: query({ returns: User }),
  signOut: mutation(),
});
