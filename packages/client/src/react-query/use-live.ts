import { hashKey, type SkipToken, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { followLive, type LiveOptions, type LiveSource, type LiveStatus } from '../query/follow-live.js';
import { useLatest } from './use-latest.js';

/**
 * Keeps the queries on screen fresh while the component is mounted. Use it once, near the root. With `skipToken`,
 * as before sign-in, it is `idle`.
 *
 * @example
 * const status = useLive(queries.changes);
 */
export function useLive(
  source: LiveSource | SkipToken,
  options: Pick<LiveOptions, 'onError'> = {},
): LiveStatus | 'idle' {
  const client = useQueryClient();
  const key = typeof source === 'symbol' ? undefined : hashKey(source.streamOptions().streamKey);
  const latest = useLatest({ source, onError: options.onError ?? console.error });
  const [status, setStatus] = useState<LiveStatus>('connecting');

  useEffect(() => {
    const { source: current } = latest.current;
    if (!key || typeof current === 'symbol') return;
    const stop = followLive(client, current, {
      onStatus: setStatus,
      onError: (error) => latest.current.onError(error),
    });
    return () => {
      stop();
      setStatus('connecting');
    };
  }, [client, key, latest]);

  return key ? status : 'idle';
}
