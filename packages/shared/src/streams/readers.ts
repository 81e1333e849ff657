import type { FunctionDefinition } from '../contract/functions.js';
import { readEvents } from './read-events.js';
import { readStream } from './read-stream.js';

/** What a client needs to read a stream. `stream()` brings it, so a contract with no stream does not carry it. */
export const streamReaders = { readEvents, readStream };

export type Readers = typeof streamReaders;

/** A definition that was written by hand has none. */
export type WithReaders = FunctionDefinition & { readers?: Readers };
