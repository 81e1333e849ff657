import { useStream } from '@farcall/client/react-query';
import { useEffect } from 'react';
import type { TodoChange } from 'todo-contract';
import { queryClient, todos } from './api';
import { store, storeTodo } from './todo-pages';

let isRecountDue = false;

async function reloadAll(): Promise<void> {
  // A first load that is under way is not restarted by an invalidation, and may be older than the stream.
  await Promise.allSettled(
    queryClient
      .getQueryCache()
      .findAll({ fetchStatus: 'fetching' })
      .map((query) => query.promise),
  );
  await queryClient.invalidateQueries();
}

function apply(change: TodoChange): void {
  if (change.type === 'reset') void reloadAll();
  else if (change.type === 'changed') storeTodo(change.todo);
  else store(change.id, change.version);
  // Once for a burst of changes.
  if (isRecountDue) return;
  isRecountDue = true;
  setTimeout(() => {
    isRecountDue = false;
    void queryClient.invalidateQueries({ queryKey: todos.countOpen.queryKey() });
  }, 200);
}

/** Keeps the cache in step with the server. Gives whether the server is there. */
export function useLive(): boolean {
  const { status } = useStream({ ...todos.watchTodos.streamOptions(), onValue: apply });
  useEffect(() => {
    // The stream resumes where it was, but a load that failed meanwhile must be made again.
    if (status === 'live')
      void queryClient.invalidateQueries({ predicate: ({ state }) => state.error !== null });
  }, [status]);
  return status === 'live' || status === 'connecting';
}
