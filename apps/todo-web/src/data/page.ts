import { persistMutations } from '@farcall/client/react-query';
import { focusManager, QueryClient } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import { type ListChanges, listChanges } from './changes/list-changes';
import { IN_TURN } from './changes/queue';
import { type TodoChanges, todoChanges } from './changes/todo-changes';
import { Uploads } from './changes/uploads';
import { Checker } from './check';
import { Drafts } from './drafts';
import { isUnanswered } from './failures';
import { Messages } from './messages';

/** All the state of one tab. */
export interface Page {
  queryClient: QueryClient;
  checker: Checker;
  drafts: Drafts;
  messages: Messages;
  uploads: Uploads;
  changes: TodoChanges & ListChanges;
}

export function createPage(): Page {
  const queryClient = new QueryClient({
    defaultOptions: {
      // `retry()` repeats a query, and the server says when one is stale.
      queries: { retry: false, staleTime: 30_000, networkMode: 'always' },
      // A change stays pending, under its one key, until the server has said yes or no.
      mutations: {
        retry: (_failures, error) => isUnanswered(error),
        retryDelay: 1500,
        networkMode: 'always',
        scope: IN_TURN,
      },
    },
  });
  // Or TanStack would hold changes back while the tab is hidden.
  focusManager.setFocused(true);

  const parts = { queryClient, checker: new Checker(), drafts: new Drafts(), messages: new Messages() };
  const changes = { ...todoChanges(parts), ...listChanges(parts) };
  persistMutations(queryClient, {
    storage: localStorage,
    prefix: 'todo',
    onError: () =>
      parts.messages.warn('This browser cannot store changes. Keep the page open while any are waiting.'),
  });
  return { ...parts, changes, uploads: new Uploads(parts) };
}

export const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  const page = useContext(PageContext);
  if (!page) throw new Error('usePage needs a PageContext above it.');
  return page;
}
