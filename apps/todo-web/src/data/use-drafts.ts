import { useState } from 'react';
import type { Todo, TodoFields } from 'todo-contract';

/** An edit in progress: the todo as it was when the edit began, and what has been typed. */
export interface Draft {
  base: Todo;
  fields: TodoFields;
}

export interface Drafts {
  all: ReadonlyMap<string, Draft>;
  set(draft: Draft): void;
  close(id: string): void;
}

export const fieldsOf = ({ title, description, priority, dueDate, listId }: TodoFields): TodoFields => ({
  title,
  description,
  priority,
  dueDate,
  listId,
});

/** The fields of `after` that differ from those of `before`. */
export function changedFields(before: TodoFields, after: TodoFields): Partial<TodoFields> {
  return Object.fromEntries(
    Object.entries(fieldsOf(after)).filter(([key, value]) => before[key as keyof TodoFields] !== value),
  );
}

/** Held above the list, so that what was typed outlasts a filter, a delete from elsewhere or a failed load. */
export function useDrafts(): Drafts {
  const [all, setAll] = useState<ReadonlyMap<string, Draft>>(new Map());
  return {
    all,
    set: (draft) => setAll((held) => new Map(held).set(draft.base.id, draft)),
    close: (id) => setAll((held) => new Map([...held].filter(([key]) => key !== id))),
  };
}
