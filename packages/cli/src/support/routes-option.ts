import { UsageError } from './usage-error.js';

/** Which routes a server serves. */
export type Routes = 'all' | 'rest';

export function routesFrom(option = 'all'): Routes {
  if (option === 'all' || option === 'rest') return option;
  throw new UsageError('--routes must be rest or all.');
}
