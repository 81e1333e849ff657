import type { Contender } from './contender.ts';

/** Each is loaded by name, so that a server's process holds one framework alone. */
const MODULES = {
  Farcall: () => import('./farcall.ts'),
  Fastify: () => import('./fastify.ts'),
  oRPC: () => import('./orpc.ts'),
  tRPC: () => import('./trpc.ts'),
};

export type Name = keyof typeof MODULES;
export const NAMES = Object.keys(MODULES) as Name[];
export const load = async (name: Name): Promise<Contender> => (await MODULES[name]()).contender;
