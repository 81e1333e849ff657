import { unlessAborted } from './abort.js';

/** The longest delay that a timer takes. A longer one would fire at once. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const slept = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, MAX_DELAY_MS));
  });
  return unlessAborted(slept, signal).finally(() => clearTimeout(timer));
}
