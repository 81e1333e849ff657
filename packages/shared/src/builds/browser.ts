// `#build` in a browser. It lets a bundler drop what a page does not need. See `imports` in package.json.
import { checkApi as checkFunctions } from '../contract/check-api.js';
import type { Api } from '../contract/define-api.js';
import type { Readers, WithReaders } from '../streams/readers.js';

declare const process: { env: { NODE_ENV?: string } };

export const readersOf = (stream: WithReaders): Readers => stream.readers as Readers;

function check(api: Api): void {
  checkFunctions(api);
  for (const [name, definition] of Object.entries(api.functions)) {
    if (definition.kind === 'stream' && !readersOf(definition))
      console.warn(`${api.name}.${name}: declare it with stream(), or a page cannot read it.`);
  }
}

/** A production build drops the check, which every development build and the server have made already. */
export function checkApi(api: Api): void {
  try {
    if (process.env.NODE_ENV !== 'production') check(api);
  } catch {
    // With no bundler there is no `process`. A check that has failed fails here again.
    check(api);
  }
}
