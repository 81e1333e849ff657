export { createQueries } from './create-queries.js';
export { fieldErrors } from './field-errors.js';
export { followLive, type LiveStatus } from './follow-live.js';
export { hydration } from './hydration.js';
export { persistMutations } from './persist-mutations.js';
export type {
  ComposedMutationOptions,
  GivenMutationOptions,
  InfiniteOptions,
  MutationHelpers,
  MutationOptions,
  Patch,
  Queries,
  QueryFilter,
  QueryHelpers,
  QueryOptions,
  StreamHelpers,
  StreamSource,
} from './query-types.js';
