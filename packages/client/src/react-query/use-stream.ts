import { sleep } from '@farcall/shared/internal';
import { hashKey, skipToken } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { isTransient, reconnectDelayMs } from '../core/transient.js';
import type { StreamSource } from '../query/query-types.js';

/** What `useStream` knows of its stream. */
export interface StreamState<Value, Failure> {
  /** `reconnecting` lasts for as long as the server is away. `failed` is final, and has `error`. */
  readonly status: 'idle' | 'connecting' | 'live' | 'reconnecting' | 'ended' | 'failed';
  /** The newest value. Renders may skip values; `onValue` gets every one. */
  readonly data?: Value;
  readonly error?: Failure;
}

/**
 * Keeps a stream open while the component is mounted, and opens it anew when its arguments change.
 *
 * @example
 * const { status } = useStream({ ...queries.watchTodos.streamOptions(), onValue: applyChange });
 */
export function useStream<Value, Failure>(
  options: StreamSource<Value, Failure> & { onValue?: (value: Value) => void },
): StreamState<Value, Failure> {
  const key = hashKey(options.streamKey);
  const latest = useRef(options);
  useEffect(() => {
    latest.current = options;
  });
  // The state names its stream, so that the last one's data is never shown for the next.
  const [state, setState] = useState<{ key: string; of: StreamState<Value, Failure> }>();

  useEffect(() => {
    const { open } = latest.current;
    if (open === skipToken) return;
    const controller = new AbortController();
    const { signal } = controller;
    let current: StreamState<Value, Failure> = { status: 'connecting' };
    const update = (change: Partial<StreamState<Value, Failure>>): void => {
      current = { ...current, ...change };
      if (!signal.aborted) setState({ key, of: current });
    };

    const follow = async (): Promise<void> => {
      let failures = 0;
      while (true) {
        try {
          const onConnectionChange = (status: 'live' | 'reconnecting'): void => update({ status });
          for await (const data of open({
            signal,
            reconnects: Number.POSITIVE_INFINITY,
            onConnectionChange,
          })) {
            failures = 0;
            latest.current.onValue?.(data);
            update({ data });
          }
          return update({ status: 'ended' });
        } catch (error) {
          // The client resumes by itself once it has an event id. Short of that, the stream starts over.
          if (!isTransient(error)) throw error;
          update({ status: 'reconnecting' });
          await sleep(reconnectDelayMs(++failures, error), signal);
        }
      }
    };
    follow().catch((error: Failure) => update({ status: 'failed', error }));
    return () => {
      controller.abort();
      setState(undefined);
    };
  }, [key]);

  if (state?.key === key) return state.of;
  return { status: options.open === skipToken ? 'idle' : 'connecting' };
}
