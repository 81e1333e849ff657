export type { Chainable } from './contract/chainable.js';
export { type Api, defineApi, type RouteBuilder } from './contract/define-api.js';
export {
  type ErrorDefinition,
  type FunctionDefinition,
  type FunctionKind,
  type Meta,
  mutation,
  query,
  stream,
} from './contract/functions.js';
export { bytes, err, ok, type Result, result, symmetric } from './contract/schema-helpers.js';
export type { BuiltInErrorCode } from './errors/codes.js';
export { type ErrorOf, type Issue, isRpcError, RpcError } from './errors/rpc-error.js';
export type { Answer, ClientCall, Progress, Transport, TransportEvent } from './protocol/transport.js';
export type { NoResult, Schema } from './schema/schema.js';
