import { defineApi, mutation, query } from '@farcall/shared';
import * as z from 'zod';
import { Id, List, ListName, NewId } from './schemas.js';

export const ListNotFound = { status: 404, description: 'This list no longer exists.' };

export const listsApi = defineApi(
  'Lists',
  {
    getLists: query({
      summary: 'Get all lists, oldest first',
      returns: z.array(List),
      rest: { method: 'GET', path: '/v1/lists' },
      tool: true,
    }),
    addList: mutation({
      summary: 'Add a list',
      args: [ListName, NewId],
      returns: List,
      retrySafe: true,
      invalidates: ['getLists'],
      examples: [{ args: ['Groceries'] }],
    }),
    renameList: mutation({
      summary: 'Rename a list',
      args: [Id, ListName],
      returns: List,
      errors: { ListNotFound },
      retrySafe: true,
      invalidates: ['getLists'],
    }),
    deleteList: mutation({
      summary: 'Delete a list',
      description: 'Its todos move to the inbox.',
      args: [Id],
      errors: { ListNotFound },
      retrySafe: true,
      invalidates: ['getLists', 'Todos.getTodos', 'Todos.getTodo', 'Todos.countOpen'],
    }),
  },
  { version: '1.0.0', description: 'The lists that todos are sorted into.' },
);
