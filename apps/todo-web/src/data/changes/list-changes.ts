import { fieldErrors } from '@farcall/client/react-query';
import type { List } from 'todo-contract';
import { v7 as newId } from 'uuid';
import { lists } from '../api';
import { failureText } from '../failures';
import { defineChange, type Parts, reportTo } from './queue';
import { patchTodos } from './todo-changes';

export interface ListChanges {
  /** Gives its id. */
  addList(name: string): string;
  renameList(list: List, name: string): void;
  deleteList(list: List): void;
}

export function listChanges({ queryClient, drafts, messages }: Parts): ListChanges {
  const add = defineChange(
    queryClient,
    lists.addList.mutationOptions({
      optimistic: ([name, id]) => [
        id !== undefined &&
          lists.getLists.patch({}, (all) =>
            all.some((list) => list.id === id) ? all : [...all, { id, name }],
          ),
      ],
      onError(error, [name], _result, { meta }) {
        // Its id is in use if it was stored so long ago that the server has forgotten its key.
        if (!meta || fieldErrors(error, 1)['']) return;
        drafts.giveTextBack('list', name);
        messages.warn(failureText(meta.what, error));
      },
    }),
  );
  const rename = defineChange(
    queryClient,
    lists.renameList.mutationOptions({
      optimistic: ([id, name]) => [
        lists.getLists.patch({}, (all) => all.map((list) => (list.id === id ? { id, name } : list))),
      ],
      onError(error, [id, name], _result, { meta }) {
        drafts.giveTextBack(`list-${id}`, name);
        if (meta) messages.warn(failureText(meta.what, error));
      },
    }),
  );
  const remove = defineChange(
    queryClient,
    lists.deleteList.mutationOptions({
      optimistic: (id) => [
        lists.getLists.patch({}, (all) => all.filter((list) => list.id !== id)),
        ...patchTodos((todo) => (todo.listId === id ? { ...todo, listId: null } : todo)),
      ],
      onSuccess: () => messages.tell('Deleted the list. Its todos are in the inbox.'),
      onError: reportTo(messages, 'ListNotFound'),
    }),
  );

  return {
    addList(name) {
      const id = newId();
      add([name, id], { what: `add the list “${name}”`, about: id });
      return id;
    },
    renameList: (list, name) =>
      rename([list.id, name], { what: `rename “${list.name}” to “${name}”`, about: list.id }),
    deleteList: ({ id, name }) => remove(id, { what: `delete the list “${name}”` }),
  };
}
