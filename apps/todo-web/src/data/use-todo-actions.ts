import { useMutation } from '@tanstack/react-query';
import type { Todo } from 'todo-contract';
import { todos } from './api';
import { couldNot, toast } from './toasts';
import type { Filter } from './use-todos';

export interface TodoActions {
  toggle(todo: Todo): void;
  remove(todo: Todo): void;
  clearCompleted(filter: Filter): void;
}

export function useTodoActions(): TodoActions {
  const setStatus = useMutation({
    ...todos.setStatus.mutationOptions(),
    // One at a time, so that two quick clicks reach the server in order.
    scope: { id: 'status' },
    onError: couldNot('change the todo'),
  });
  const undo = useMutation({ ...todos.undoDelete.mutationOptions(), onError: couldNot('undo that') });
  const offerUndo = (text: string, undoId: string): void =>
    toast({ text, action: { label: 'Undo', run: () => undo.mutate(undoId) } });
  const deleteTodo = useMutation({
    ...todos.deleteTodo.mutationOptions(),
    onError: couldNot('delete the todo'),
  });
  const clear = useMutation({
    ...todos.clearCompleted.mutationOptions(),
    onSuccess: ({ count, undoId }) => offerUndo(`Cleared ${count.toLocaleString()} completed`, undoId),
    onError: couldNot('clear the completed todos'),
  });

  return {
    toggle: ({ id, status }) => setStatus.mutate([id, status === 'open' ? 'done' : 'open']),
    remove({ id, title }) {
      const onDeleted = (): void => offerUndo(`Deleted “${title}”`, id);
      deleteTodo.mutateAsync(id).then(onDeleted, () => {});
    },
    clearCompleted: ({ listId, search }) => clear.mutate({ listId, search }),
  };
}
