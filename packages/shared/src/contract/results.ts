import { shapeOf } from '../schema/shape-of.js';
import type { FunctionDefinition } from './functions.js';

export const returnsFile = (definition: FunctionDefinition): boolean =>
  shapeOf(definition.result, 'output').kind === 'file';

/** Whether the function answers with nothing at all, as opposed to a value that may be `undefined`. */
export const returnsNothing = (definition: FunctionDefinition): boolean =>
  shapeOf(definition.result, 'output').kind === 'undefined';
