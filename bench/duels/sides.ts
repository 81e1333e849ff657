const hosts = () => import('./fetch-hosts.ts');
const onFastify = () => import('./on-fastify.ts');

/** Each starts a server, and gives its port. All answer at Farcall's paths, to the same requests. */
export const SIDES = {
  'Farcall on @hono/node-server': async () => (await hosts()).farcallOnNode(),
  Hono: async () => (await hosts()).hono(),
  'bare node:http': async () => (await hosts()).constant(),
  'Farcall on Bun': async () => (await hosts()).farcallOnBun(),
  Elysia: async () => (await hosts()).elysia(),
  'no refinement': async () => (await onFastify()).listing('nothing'),
  'a refined row': async () => (await onFastify()).listing('row'),
  'a refined field': async () => (await onFastify()).listing('field'),
  'Farcall with hooks': async () => (await onFastify()).farcallWithHooks(),
  'Fastify with hooks': async () => (await onFastify()).fastifyWithHooks(),
};

export type Side = keyof typeof SIDES;
