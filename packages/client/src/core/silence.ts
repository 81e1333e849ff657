import { MAX_DELAY_MS } from '@farcall/shared/internal';

/** How long data that was already waiting gets to arrive. */
const LAST_CHANCE_MS = 1000;

/**
 * Calls `onSilent` unless it is cancelled before three heartbeats have failed to come, and never within a second.
 * Returns the function that cancels it.
 */
export function afterSilence(heartbeatMs: number, onSilent: () => void): () => void {
  // When a frozen page wakes, its timers fire before it reads what came meanwhile. So the first only starts a second.
  let timer = setTimeout(
    () => {
      timer = setTimeout(onSilent, LAST_CHANCE_MS);
    },
    Math.min(heartbeatMs * 3, MAX_DELAY_MS),
  );
  return () => clearTimeout(timer);
}
