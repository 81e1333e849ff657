import type { Middleware } from '../core/client-types.js';
import { type CallReport, observe } from './observe.js';

/** What `metrics` has counted for one function. */
export interface FunctionMetrics {
  count: number;
  retries: number;
  /** Failed calls by code. */
  errors: Record<string, number>;
  totalMs: number;
  maxMs: number;
}

/**
 * Counts calls, latency, errors and retries for each function. `onCall` hands each call to your own metrics
 * system, for histograms. Put it before `retry()`, so that it sees whole calls.
 *
 * @example
 * const stats = metrics();
 * createClient(todosApi, { middleware: [stats, retry()] });
 * stats.read()['Todos.getTodos'];
 */
export function metrics({ onCall }: { onCall?: (report: CallReport) => void } = {}): Middleware & {
  read(): Record<string, FunctionMetrics>;
} {
  const all: Record<string, FunctionMetrics> = {};
  const middleware = observe((report) => {
    const label = `${report.api}.${report.function}`;
    all[label] ??= { count: 0, retries: 0, errors: {}, totalMs: 0, maxMs: 0 };
    const own = all[label];
    own.count++;
    own.retries += report.retries;
    own.totalMs += report.durationMs;
    own.maxMs = Math.max(own.maxMs, report.durationMs);
    if (report.outcome !== 'ok') own.errors[report.outcome] = (own.errors[report.outcome] ?? 0) + 1;
    onCall?.(report);
  });
  return Object.assign(middleware, { read: (): typeof all => JSON.parse(JSON.stringify(all)) });
}
