import { useMutationState } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Note } from './queue';

/** A change that is saved sooner than this never shows as waiting. */
const PATIENCE_MS = 1000;

export interface Waiting extends Partial<Note> {
  id: number;
}

/** The changes that the server has not answered yet, once the oldest has taken a while. */
export function useWaiting(): Waiting[] {
  const pending = useMutationState({
    filters: { status: 'pending' },
    select: ({ mutationId, meta, state }) => ({
      ...meta,
      id: mutationId,
      lateAt: state.submittedAt + PATIENCE_MS,
    }),
  });
  const lateAt = Math.min(...pending.map((each) => each.lateAt));
  const [passed, setPassed] = useState<number>();
  useEffect(() => {
    if (!Number.isFinite(lateAt)) return;
    const timer = setTimeout(() => setPassed(lateAt), Math.min(lateAt - Date.now(), PATIENCE_MS));
    return () => clearTimeout(timer);
  }, [lateAt]);
  return passed === lateAt || lateAt <= Date.now() ? pending : [];
}
