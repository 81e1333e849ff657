import { useQuery } from '@tanstack/react-query';
import { type ChangeEvent, type ReactNode, useId } from 'react';
import type { TodoFields } from 'todo-contract';
import { lists } from '../data/api';
import { takeDroppedFocus } from '../input/keep-focus';
import { DateInput } from './date-input';

export const FIELD_LABELS = {
  title: 'Title',
  description: 'Notes',
  priority: 'Priority',
  dueDate: 'Due',
  listId: 'List',
};

const PRIORITY_LABELS: Record<TodoFields['priority'], string> = {
  low: 'Low',
  normal: 'Normal',
  high: 'High',
};

interface Props {
  fields: TodoFields;
  faults: Record<string, string | undefined>;
  onChange(name: keyof TodoFields, value: string | null): void;
}

export function EditorFields({ fields, faults, onChange }: Props): ReactNode {
  const prefix = useId();
  const all = useQuery(lists.getLists.queryOptions()).data ?? [];

  const bind = (name: keyof TodoFields) => ({
    id: prefix + name,
    value: fields[name] ?? '',
    'aria-invalid': Boolean(faults[name]),
    'aria-describedby': `${prefix}${name}-fault`,
    onChange: ({ target }: ChangeEvent<{ value: string }>) =>
      onChange(name, name === 'title' ? target.value : target.value || null),
  });
  const field = (name: keyof TodoFields, control: ReactNode): ReactNode => (
    <div className={`field field-${name}`}>
      <label htmlFor={prefix + name}>{FIELD_LABELS[name]}</label>
      {control}
      <p className="fault" id={`${prefix}${name}-fault`}>
        {faults[name]}
      </p>
    </div>
  );

  return (
    <div className="fields">
      {field('title', <input ref={takeDroppedFocus} {...bind('title')} />)}
      {field('description', <textarea rows={2} {...bind('description')} />)}
      {field(
        'priority',
        <select {...bind('priority')}>
          {Object.entries(PRIORITY_LABELS).map(([priority, label]) => (
            <option key={priority} value={priority}>
              {label}
            </option>
          ))}
        </select>,
      )}
      {field('dueDate', <DateInput {...bind('dueDate')} onChange={(date) => onChange('dueDate', date)} />)}
      {field(
        'listId',
        <select {...bind('listId')}>
          <option value="">Inbox</option>
          {all.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>,
      )}
    </div>
  );
}
