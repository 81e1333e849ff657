import { useQuery } from '@tanstack/react-query';
import { ArrowDown, Calendar, Clock, Flag, List, PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Todo } from 'todo-contract';
import { lists } from '../data/api';

const NEAR_DAYS: Record<number, string> = { [-1]: 'Yesterday', 0: 'Today', 1: 'Tomorrow' };

function Due({ date, today, isOpen }: { date: string; today: number; isOpen: boolean }): ReactNode {
  const due = new Date(`${date}T00:00`);
  const days = Math.round((due.getTime() - today) / 86_400_000);
  const year = due.getFullYear() === new Date(today).getFullYear() ? undefined : 'numeric';
  const isLate = isOpen && days < 0;
  return (
    <time dateTime={date} className={isLate ? 'urgent' : undefined}>
      <Calendar size={13} />{' '}
      {NEAR_DAYS[days] ?? due.toLocaleDateString(undefined, { day: 'numeric', month: 'short', year })}
      {isLate && ', overdue'}
    </time>
  );
}

interface Props {
  todo: Todo;
  today: number;
  showsList: boolean;
  isWaiting: boolean;
  hasDraft: boolean;
}

export function TodoDetails({ todo, today, showsList, isWaiting, hasDraft }: Props): ReactNode {
  const list = useQuery(lists.getLists.queryOptions()).data?.find(({ id }) => id === todo.listId);
  const isOpen = todo.status === 'open';
  return (
    <>
      {todo.description && <p className="notes">{todo.description}</p>}
      <p className="details">
        {todo.priority === 'high' && (
          <span className={isOpen ? 'urgent' : undefined}>
            <Flag size={13} /> High
          </span>
        )}
        {todo.priority === 'low' && (
          <span>
            <ArrowDown size={13} /> Low
          </span>
        )}
        {todo.dueDate && <Due date={todo.dueDate} today={today} isOpen={isOpen} />}
        {showsList && list && (
          <span>
            <List size={13} /> {list.name}
          </span>
        )}
        {isWaiting && (
          <span className="unsaved">
            <Clock size={13} /> Waiting
          </span>
        )}
        {hasDraft && (
          <span className="unsaved">
            <PenLine size={13} /> Unsaved edit
          </span>
        )}
      </p>
    </>
  );
}
