import type { Schema } from '../schema/schema.js';
import { type Wire, wiresUnder } from '../schema/wire.js';
import { codecOf } from './codec-of.js';
import type { FunctionDefinition } from './functions.js';

const resultOf = (definition: FunctionDefinition): Wire =>
  codecOf(definition).wireOf(definition.result, 'output');

export const returnsFile = (definition: FunctionDefinition): boolean => resultOf(definition).kind === 'file';

/** Whether the function answers with nothing at all, as opposed to a value that may be `undefined`. */
export const returnsNothing = (definition: FunctionDefinition): boolean =>
  resultOf(definition).kind === 'undefined';

export const argumentWires = (definition: FunctionDefinition): Wire[] =>
  definition.args.map((schema) => codecOf(definition).wireOf(schema, 'input'));

export const takesFiles = (definition: FunctionDefinition): boolean =>
  wiresUnder(argumentWires(definition)).some(({ kind }) => kind === 'file');

/** Decodes what a server sent for `schema`: the function's result, or the data of one of its errors. */
export function decodeAnswer(definition: FunctionDefinition, schema: Schema, data: unknown): unknown {
  const { wireOf, resultDecoderOf } = codecOf(definition);
  return resultDecoderOf(wireOf(schema, 'output'))(data);
}

/** Gives a client back the arguments that it has encoded. It works in place. */
export function decodeSentArguments(definition: FunctionDefinition, data: readonly unknown[]): unknown[] {
  const { resultDecoderOf } = codecOf(definition);
  const wires = argumentWires(definition).slice(0, data.length);
  return wires.map((wire, index) => resultDecoderOf(wire)(data[index]));
}
