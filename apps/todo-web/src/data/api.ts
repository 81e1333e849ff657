import { createClients, retry } from '@farcall/client';
import { createQueries } from '@farcall/client/react-query';
import { listsApi, todosApi } from 'todo-contract';

export const clients = createClients(
  { todos: todosApi, lists: listsApi },
  // A line that goes silent gives no error, so an attempt needs a limit.
  { middleware: [retry({ attempts: 4, attemptTimeoutMs: 8000 })] },
);
export const { todos, lists } = createQueries(clients);
