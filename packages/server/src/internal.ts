// What the `farcall` command needs from this package. It is no part of the public interface, and may change in
// any release.

export {
  hasNoBody,
  type RequestBindings,
  type ResponseBindings,
  requestBindingsOf,
  responseBindingsOf,
  restInputsOf,
} from './model/bindings.js';
export { describeContract } from './model/describe-contract.js';
export type { ContractModel, ErrorModel, FunctionModel, NamedTypes, Type } from './model/model.js';
export {
  bodyMayBeNamed,
  type NamedInput,
  type NamedInputs,
  namedInputsOf,
} from './model/named-inputs.js';
export {
  contains,
  mayBeAbsent,
  optionsOf,
  RICH_KINDS,
  resolve,
  takesAnyKey,
  toRegExp,
} from './model/read-model.js';
export { fieldsOfCase, readRepeated, readText } from './model/read-text.js';
export { pathNamesOf, shapeOfPath, usesQuery } from './model/rest.js';
export { boundText, typeText } from './model/type-text.js';
export { Random } from './samples/random.js';
export { sampleOf } from './samples/sample.js';
export { Unreadable } from './text/unreadable.js';
export { type Bound, compareBounds } from './zod/rules.js';
