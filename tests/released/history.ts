import { spawnSync } from 'node:child_process';
import { ROOT } from '../support/programs.js';

/** Programs written against this commit must keep working. */
export const RELEASED_COMMIT = '53ccb88';

/** False in a shallow clone, or in a copy with no `.git`. */
export const hasHistory = () =>
  spawnSync('git', ['cat-file', '-e', `${RELEASED_COMMIT}^{commit}`], { cwd: ROOT }).status === 0;
