import type { Todo, TodoFields } from 'todo-contract';
import { tabStore } from './tab-store';

/** An edit that is not saved. The fields that it has not touched follow the todo. */
export interface Draft {
  /** As it was last seen, for when it is deleted elsewhere. */
  todo: Todo;
  changes: Partial<TodoFields>;
  /** What each changed field held when it was first touched. */
  before: Partial<TodoFields>;
  typedAt: number;
  isOpen: boolean;
  /** Why the last try to save it failed. */
  refusal?: Refusal;
}

export interface Refusal {
  isConflict?: boolean;
  reason?: string;
  faults?: Record<string, string | undefined>;
}

/** A box for one line: the new todo, a new list, or the name of the list with this id. */
export type Box = 'todo' | 'list' | `list-${string}`;

interface State {
  byTodo: Record<string, Draft>;
  byBox: Partial<Record<Box, string>>;
}

/** All that has been typed and not sent, or sent and refused. */
export class Drafts {
  readonly store = tabStore<State>('drafts', { byTodo: {}, byBox: {} });

  open(todo: Todo): void {
    const draft = this.#of(todo.id) ?? { changes: {}, before: {}, typedAt: 0 };
    this.set({ ...draft, todo, isOpen: true });
  }

  set(draft: Draft): void {
    this.store.setState(({ byTodo }) => ({ byTodo: { ...byTodo, [draft.todo.id]: draft } }));
  }

  /** Closes the editor, and keeps what was typed. */
  putAside(draft: Draft): void {
    if (Object.keys(draft.changes).length) this.set({ ...draft, isOpen: false });
    else this.discard(draft.todo.id);
  }

  discard(todoId: string): void {
    this.store.setState(({ byTodo: { [todoId]: _, ...others } }) => ({ byTodo: others }));
  }

  /** Opens a refused edit again. Where the todo has another draft by now, what was typed later wins. */
  giveBack(refused: Draft, refusal: Refusal): void {
    const other = this.#of(refused.todo.id) ?? refused;
    const [earlier, later] = other.typedAt < refused.typedAt ? [other, refused] : [refused, other];
    this.set({
      todo: refused.todo,
      changes: { ...earlier.changes, ...later.changes },
      before: { ...later.before, ...earlier.before },
      typedAt: later.typedAt,
      isOpen: true,
      refusal,
    });
  }

  setText(box: Box, text: string | undefined): void {
    this.store.setState(({ byBox }) => ({ byBox: { ...byBox, [box]: text } }));
  }

  /** Only into an empty box. The message of the refusal has the text in any case. */
  giveTextBack(box: Box, text: string): void {
    if (!this.store.getState().byBox[box]) this.setText(box, text);
  }

  #of(todoId: string): Draft | undefined {
    return this.store.getState().byTodo[todoId];
  }
}

/** The draft with one field changed. `todo` is as it is now. */
export function withChange(draft: Draft, todo: Todo, name: keyof TodoFields, value: string | null): Draft {
  const typed = { ...draft, todo, typedAt: Date.now() };
  if (value !== todo[name]) {
    const changes = { ...draft.changes, [name]: value };
    return { ...typed, changes, before: { [name]: todo[name], ...draft.before } };
  }
  const { [name]: _change, ...changes } = draft.changes;
  const { [name]: _before, ...before } = draft.before;
  return { ...typed, changes, before };
}
