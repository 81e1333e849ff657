// What the `farcall` command needs from this package. It is no part of the public interface, and may change in
// any release.
export { describeContract } from './describe/describe-contract.js';
export type { Bound, ContractModel, ErrorModel, FunctionModel, NamedTypes, Type } from './describe/model.js';
export { contains, mayBeAbsent, RICH_KINDS, resolve } from './describe/read-model.js';
export { compareBounds } from './describe/rules.js';
export { boundText, typeText } from './describe/type-text.js';
export { Random } from './samples/random.js';
export { sampleOf } from './samples/sample.js';
export { toRegExp } from './samples/sample-text.js';
