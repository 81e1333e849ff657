import { fieldErrors, type Patch } from '@farcall/client/react-query';
import type { InfiniteData, QueryClient } from '@tanstack/react-query';
import type { Attachment, Todo, TodoFields } from 'todo-contract';
import { todos } from '../api';
import type { Draft, Refusal } from '../drafts';
import { failureText, isOutcomeUnknown, reasonOf } from '../failures';
import { type Filter, fits } from '../filter';
import type { Undo } from '../messages';
import { idAfter } from './ids';
import { defineChange, type Parts, reportTo } from './queue';

export interface TodoChanges {
  /** `draft` is the edit that it came from, if any. */
  addTodo(fields: Pick<TodoFields, 'title'> & Partial<TodoFields>, draft?: Draft): void;
  saveDraft(draft: Draft): void;
  toggle(todo: Todo): void;
  deleteTodo(todo: Todo): void;
  clearCompleted(filter: Filter): void;
  undo(undo: Undo): void;
  removeAttachment(todo: Todo, attachment: Attachment): void;
}

/** Changes each todo, wherever it is cached. `null` takes one away. */
export const patchTodos = (change: (todo: Todo) => Todo | null): Patch[] => [
  todos.getTodos.patch({}, (rows) => rows.flatMap((todo) => change(todo) ?? [])),
  todos.getTodo.patch({}, (todo) => todo && change(todo)),
];

const patchTodo = (id: string, changes: Partial<Todo>): Patch[] =>
  patchTodos((todo) => (todo.id === id ? { ...todo, ...changes } : todo));

/** The page chose the id, so the row shows once even when the server's data has it already. */
function patchesToAdd(fields: Pick<Todo, 'id' | 'title'> & Partial<Todo>): Patch[] {
  const now = new Date();
  const blank = {
    listId: null,
    description: null,
    priority: 'normal',
    dueDate: null,
    status: 'open',
  } as const;
  const todo: Todo = { ...blank, attachments: [], version: 1, createdAt: now, updatedAt: now, ...fields };
  return [
    todos.getTodos.patch({}, (rows, pageIndex) => {
      const others = rows.filter(({ id }) => id !== todo.id);
      return pageIndex === 0 ? [todo, ...others] : others;
    }),
    todos.getTodo.patch({ id: todo.id }, (stored) => stored ?? todo),
  ];
}

function cachedIds(queryClient: QueryClient): string[] {
  const cached = queryClient.getQueriesData<InfiniteData<Todo[]>>(todos.getTodos.queryFilter());
  return cached.flatMap(([, data]) => data?.pages.flat().map(({ id }) => id) ?? []);
}

export function todoChanges({ queryClient, drafts, messages }: Parts): TodoChanges {
  function giveBack(draft: Draft, refusal: Refusal, state = 'is not saved'): void {
    drafts.giveBack(draft, refusal);
    messages.tell(`“${draft.todo.title}” ${state}. What you typed is back in its editor.`);
  }
  function giveBackFailed(draft: Draft, error: unknown, faults: Record<string, string | undefined>): void {
    if (isOutcomeUnknown(error)) giveBack(draft, {}, 'may not be saved');
    else giveBack(draft, { reason: reasonOf(error), faults });
  }

  const add = defineChange(
    queryClient,
    todos.addTodo.mutationOptions({
      optimistic: ({ id, ...fields }) => (id ? patchesToAdd({ id, ...fields }) : []),
      onError(error, { title }, _result, { meta }) {
        // Its id is in use if it was stored so long ago that the server has forgotten its key.
        if (!meta || fieldErrors(error).id) return;
        if (meta.draft) return giveBackFailed(meta.draft, error, fieldErrors(error));
        drafts.giveTextBack('todo', title);
        messages.warn(failureText(meta.what, error));
      },
    }),
  );
  const edit = defineChange(
    queryClient,
    todos.editTodo.mutationOptions({
      optimistic: ([id, _version, changes]) => patchTodo(id, changes),
      onSuccess(result, _variables, _result, { meta }) {
        if (result.type === 'Conflict' && meta?.draft)
          giveBack({ ...meta.draft, todo: result.current }, { isConflict: true });
      },
      onError(error, _variables, _result, { meta }) {
        if (meta?.draft) giveBackFailed(meta.draft, error, fieldErrors(error, 2));
      },
    }),
  );
  const setStatus = defineChange(
    queryClient,
    todos.setStatus.mutationOptions({
      optimistic: ([id, status]) => patchTodo(id, { status }),
      onError: reportTo(messages),
    }),
  );
  const remove = defineChange(
    queryClient,
    todos.deleteTodo.mutationOptions({
      optimistic: (id) => patchTodos((todo) => (todo.id === id ? null : todo)),
      onSuccess(_value, undoId, _result, { meta }) {
        const subject = meta?.subject ?? 'a todo';
        messages.tell(`Deleted ${subject}`, { undoId, subject });
      },
      onError: reportTo(messages, 'TodoNotFound'),
    }),
  );
  const clear = defineChange(
    queryClient,
    todos.clearCompleted.mutationOptions({
      optimistic: (filter) => patchTodos((todo) => (fits(todo, { ...filter, status: 'done' }) ? null : todo)),
      onSuccess({ count, undoId }) {
        const subject = count === 1 ? '1 completed todo' : `${count.toLocaleString()} completed todos`;
        if (count > 0) messages.tell(`Cleared ${subject}`, { undoId, subject });
      },
      onError: reportTo(messages),
    }),
  );
  const undo = defineChange(
    queryClient,
    todos.undoDelete.mutationOptions({
      // It has no patch, so it shows as waiting until the todos are back on screen.
      waitForRefresh: true,
      onError(error, undoId, _result, { meta }) {
        if (!meta?.subject) return;
        const again = error.code === 'NothingToUndo' ? undefined : { undoId, subject: meta.subject };
        messages.warn(failureText(meta.what, error), again);
      },
    }),
  );
  const removeAttachment = defineChange(
    queryClient,
    todos.removeAttachment.mutationOptions({
      optimistic: (id) =>
        patchTodos((todo) => ({ ...todo, attachments: todo.attachments.filter((each) => each.id !== id) })),
      onError: reportTo(messages, 'AttachmentNotFound'),
    }),
  );

  return {
    addTodo(fields, draft) {
      const id = idAfter(cachedIds(queryClient));
      const title = fields.title.trim();
      add({ id, ...fields, title }, { what: `add “${title}”`, about: id, draft });
    },
    saveDraft(draft) {
      const { id, version, title } = draft.todo;
      // As the server will store it, or the next edit would take the difference for someone else's change.
      const changes = { ...draft.changes };
      if (changes.title) changes.title = changes.title.trim();
      edit([id, version, changes, draft.before], { what: `save “${title}”`, about: id, draft });
    },
    toggle({ id, status, title }) {
      if (status === 'open') setStatus([id, 'done'], { what: `complete “${title}”`, about: id });
      else setStatus([id, 'open'], { what: `reopen “${title}”`, about: id });
    },
    deleteTodo: ({ id, title }) => remove(id, { what: `delete “${title}”`, subject: `“${title}”` }),
    clearCompleted: ({ listId, search }) => clear({ listId, search }, { what: 'clear the completed todos' }),
    undo: ({ undoId, subject }) => undo(undoId, { what: `bring back ${subject}`, subject }),
    removeAttachment: (todo, { id, name }) =>
      removeAttachment(id, { what: `remove ${name}`, about: todo.id }),
  };
}
