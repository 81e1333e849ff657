export * from '../query/index.js';
export { useLive } from './use-live.js';
export { type StreamState, useStream } from './use-stream.js';
