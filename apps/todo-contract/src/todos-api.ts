import { defineApi, invalidations, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';
import { ListNotFound } from './lists-api.js';
import {
  AttachmentFile,
  EditResult,
  Id,
  NewTodo,
  Status,
  Todo,
  TodoChange,
  TodoFields,
  TodoFilter,
} from './schemas.js';

const TodoNotFound = {
  status: 404,
  data: z.object({ id: z.uuid() }),
  description: 'This todo no longer exists.',
};
const AttachmentNotFound = { status: 404, description: 'This file is no longer attached.' };
/** What every change to todos declares. */
const change = { retrySafe: true, invalidates: ['getTodos', 'getTodo', 'countOpen'] } as const;

export const todosApi = defineApi(
  'Todos',
  {
    getTodos: query({
      summary: 'Get a page of todos, newest first',
      description: 'A page with fewer todos than `limit` is the last.',
      args: [TodoFilter.prefault({}).meta({ title: 'filter' })],
      returns: z.array(Todo),
      rest: { method: 'GET', path: '/v1/todos' },
      tool: true,
      examples: [
        { description: 'The newest', args: [{ limit: 10 }] },
        { description: 'A search', args: [{ status: 'open', search: 'milk' }] },
      ],
    }),
    getTodo: query({
      summary: 'Get one todo',
      args: [Id],
      returns: Todo.nullable().describe('`null` if there is none, or it has been deleted.'),
    }),
    countOpen: query({
      summary: 'Count the open todos of each list',
      returns: z.map(z.uuid().nullable(), z.int()).describe('By list id, with `null` for the inbox.'),
    }),
    addTodo: mutation({
      summary: 'Add a todo',
      args: [NewTodo],
      returns: Todo,
      errors: { ListNotFound },
      rest: { method: 'POST', path: '/v1/todos', status: 201 },
      tool: true,
      ...change,
      examples: [{ description: 'An urgent one', args: [{ title: 'Buy milk', priority: 'high' }] }],
    }),
    editTodo: mutation({
      summary: 'Change a todo, unless someone else has',
      description:
        'Give the `version` that the edit started from. With `before`, only a change to one of the same fields is a conflict.',
      args: [
        Id,
        z.int32().meta({ title: 'version' }),
        TodoFields.partial().meta({ title: 'changes' }),
        TodoFields.partial()
          .optional()
          .meta({ title: 'before', description: 'What each changed field held when the edit started.' }),
      ],
      returns: EditResult,
      rest: { method: 'PATCH', path: '/v1/todos/:id' },
      tool: true,
      errors: { TodoNotFound, ListNotFound },
      ...change,
    }),
    setStatus: mutation({
      summary: 'Complete a todo, or open it again',
      args: [Id, Status],
      rest: { method: 'PUT', path: '/v1/todos/:id/status' },
      tool: true,
      returns: Todo,
      errors: { TodoNotFound },
      ...change,
    }),
    deleteTodo: mutation({
      summary: 'Delete a todo',
      description: 'For seven days, `undoDelete` with its id brings it back.',
      args: [Id],
      rest: { method: 'DELETE', path: '/v1/todos/:id' },
      tool: true,
      errors: { TodoNotFound },
      ...change,
    }),
    clearCompleted: mutation({
      summary: 'Delete the completed todos',
      args: [TodoFilter.pick({ listId: true, search: true }).prefault({}).meta({ title: 'filter' })],
      returns: z.object({ count: z.int(), undoId: z.uuid() }),
      ...change,
    }),
    undoDelete: mutation({
      summary: 'Bring deleted todos back',
      args: [
        z
          .uuid()
          .meta({ title: 'undoId', description: "A deleted todo's id, or what `clearCompleted` gave." }),
      ],
      tool: true,
      errors: { NothingToUndo: { status: 404, description: 'There is nothing to bring back.' } },
      ...change,
    }),
    addAttachment: mutation({
      summary: 'Attach a file to a todo',
      args: [Id, AttachmentFile],
      rest: { method: 'POST', path: '/v1/todos/:id/attachments', status: 201 },
      returns: Todo,
      errors: { TodoNotFound },
      ...change,
    }),
    getAttachment: query({
      summary: 'Download an attached file',
      args: [Id],
      returns: z.file(),
      rest: { method: 'GET', path: '/v1/attachments/:id' },
      errors: { AttachmentNotFound },
    }),
    removeAttachment: mutation({
      summary: 'Remove an attached file for good',
      args: [Id],
      rest: { method: 'DELETE', path: '/v1/attachments/:id' },
      returns: Todo,
      errors: { AttachmentNotFound },
      ...change,
    }),
    changes: invalidations(),
    watchTodos: stream({
      summary: 'Follow every change',
      description: 'It starts with `reset`, and says so again if events were missed.',
      yields: TodoChange,
    }),
  },
  {
    version: '1.0.0',
    description: 'The todos of the demo app. There is no login: every caller sees them all.',
  },
);
