export { createQueries } from '../query/create-queries.js';
export { fieldErrors } from '../query/field-errors.js';
export { hydration } from '../query/hydration.js';
export type {
  InfiniteOptions,
  MutationHelpers,
  MutationOptions,
  Queries,
  QueryHelpers,
  QueryOptions,
  StreamHelpers,
  StreamSource,
} from '../query/query-types.js';
export { type StreamState, useStream } from './use-stream.js';
