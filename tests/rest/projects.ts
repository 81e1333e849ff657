// One contract for the tests of REST routes, generated clients and tools.
import { implement } from '@farcall/server';
import { defineApi, mutation, query, RpcError, stream } from '@farcall/shared';
import * as z from 'zod';

const Id = z.int().meta({ title: 'id' });
const Project = z
  .object({ id: z.int(), name: z.string(), due: z.date(), budget: z.bigint() })
  .meta({ id: 'Project' });
const Filter = z.object({
  limit: z.coerce.number().default(10),
  tag: z.array(z.string()).optional(),
  open: z.boolean().optional(),
});
const Shape = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('circle'), radius: z.number() }),
    z.object({ kind: z.literal('square'), side: z.number() }),
  ])
  .meta({ id: 'Shape' });
const NoProject = { status: 404, data: z.object({ id: z.int() }), description: 'There is no such project.' };
const rest = (method, path, status) => ({ rest: { method, path: `/v1/projects${path}`, status } });

export const projectsApi = defineApi('Projects', {
  get: query({
    summary: 'Get a project',
    args: [Id],
    returns: Project,
    errors: { NoProject },
    ...rest('GET', '/:id'),
    tool: true,
  }),
  search: query({ args: [Filter.prefault({})], returns: z.string(), ...rest('GET', '') }),
  count: query({ returns: z.int(), ...rest('GET', '/count'), tool: true }),
  create: mutation({
    args: [Project.omit({ id: true })],
    returns: Project,
    retrySafe: true,
    ...rest('POST', '', 201),
    tool: true,
  }),
  edit: mutation({
    args: [Id, Project.partial().meta({ title: 'changes' })],
    returns: Project,
    ...rest('PATCH', '/:id'),
  }),
  move: mutation({
    args: [Id, z.string().meta({ title: 'to' }), z.int().default(1).meta({ title: 'rank' })],
    returns: z.string(),
    ...rest('PUT', '/:id/place'),
    tool: true,
  }),
  remove: mutation({
    args: [z.object({ id: z.int(), force: z.boolean().default(false) })],
    ...rest('DELETE', '/:id'),
  }),
  archive: mutation({ args: [Id], ...rest('POST', '/:id/archive') }),
  attach: mutation({
    args: [Id, z.file().meta({ title: 'file' }), z.object({ note: z.string() }).meta({ title: 'about' })],
    returns: z.string(),
    ...rest('POST', '/:id/files'),
  }),
  download: query({ args: [Id], returns: z.file(), ...rest('GET', '/:id/file') }),
  draw: mutation({ args: [Shape], returns: Shape, ...rest('POST', '/shapes'), tool: true }),
  watch: stream({ args: [Id], yields: z.int(), ...rest('GET', '/:id/events') }),
});

const project = (id) => ({ id, name: 'One', due: new Date(0), budget: 5n });

/** `calls` gets the name and the arguments of each call that middleware lets in. */
export function projects() {
  const calls = [];
  const service = implement(projectsApi)
    .use(async (call, next) => {
      if (call.headers.get('authorization') === 'banned')
        throw new RpcError('Forbidden', { message: 'Not you.' });
      calls.push([call.name, ...(await call.args())]);
      return next();
    })
    .handlers({
      get: (id, call) => (id ? project(id) : Promise.reject(call.error('NoProject', { id }))),
      search: ({ limit, tag = [], open }) => `${limit} ${tag.join('|')} ${open}`,
      count: () => 3,
      create: (draft) => ({ id: calls.length, ...draft }),
      edit: (id, changes) => ({ ...project(id), ...changes }),
      move: (id, to, rank) => `${id} ${to} ${rank}`,
      remove() {},
      archive() {},
      attach: async (id, file, { note }) => `${id} ${await file.text()} ${note}`,
      download: (id) => new File([`file ${id}`], 'a.bin'),
      draw: (shape) => shape,
      async *watch(id) {
        yield id;
      },
    });
  return { calls, services: [service] };
}
