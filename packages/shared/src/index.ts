export { fromJson } from './codec/from-json.js';
export type { Api, RouteBuilder } from './contract/api.js';
export type { Chainable } from './contract/chainable.js';
export { defineApi } from './contract/define-api.js';
export type { InputsOf, OutputsOf } from './contract/function-types.js';
export {
  type ErrorDefinition,
  type FunctionDefinition,
  type FunctionKind,
  type Meta,
  mutation,
  type Narrowed,
  query,
  stream,
} from './contract/functions.js';
export { type Invalidation, type InvalidationsDefinition, invalidations } from './contract/live.js';
export type { RestProblem } from './contract/rest.js';
export { bytes, err, ok, type Result, result } from './contract/schema-helpers.js';
export type { BuiltInErrorCode } from './errors/codes.js';
export { type ErrorOf, type Issue, isRpcError, RpcError } from './errors/rpc-error.js';
export type { Answer, ClientCall, Progress, Transport, TransportEvent } from './protocol/transport.js';
export { symmetric } from './schema/marked.js';
export type { NoResult, Schema } from './schema/schema.js';
