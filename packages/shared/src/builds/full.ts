// `#build` everywhere but in a browser. See `imports` in package.json.
import { type Readers, streamReaders, type WithReaders } from '../streams/readers.js';

export { checkApi } from '../contract/check-api.js';

export const readersOf = (stream: WithReaders): Readers => stream.readers ?? streamReaders;
