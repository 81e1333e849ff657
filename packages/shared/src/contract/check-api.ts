import { forEachShape } from '../schema/for-each-shape.js';
import { isSchema } from '../schema/internals.js';
import type { Schema } from '../schema/schema.js';
import type { Side } from '../schema/shape.js';
import type { Api } from './api.js';
import type { FunctionDefinition } from './functions.js';
import { returnsFile } from './results.js';

type Refuse = (reason: string) => never;

/** Refuses a function that could never be called. What only a server needs is checked when it starts. */
export function checkApi({ name: apiName, functions, errors = {} }: Api): void {
  for (const [name, definition] of Object.entries(functions)) {
    const refuse: Refuse = (reason) => {
      throw new TypeError(`${apiName}.${name}: ${reason}.`);
    };
    if (name.startsWith('_') || name === 'then') refuse('"then" and names that start with "_" are reserved');
    if (!definition?.kind || !Array.isArray(definition.args))
      refuse('declare it with query, mutation or stream, and its args as an array');
    for (const target of definition.invalidates ?? []) {
      // A name with a dot is that of another API's query, and is checked where both are known.
      if (functions[target] ? functions[target].kind !== 'query' : !/.\../.test(target))
        refuse(`invalidates "${target}", which is not a query of this API`);
    }
    for (const [code, shared] of Object.entries(errors))
      if (definition.errors[code] !== shared) refuse(`the error ${code} is the API's already`);
    checkSchemas(definition, refuse);
  }
}

function checkSchemas(definition: FunctionDefinition, refuse: Refuse): void {
  const check = (schema: Schema, side: Side, where: string): void => {
    if (!isSchema(schema)) refuse(`${where} is not a zod 4 schema`);
    forEachShape(schema, side, where, (shape, path) => {
      if (shape.kind === 'unsupported') refuse(`${path} is a ${shape.what}, which cannot travel`);
      if (shape.kind === 'file' && side === 'output') refuse(`${path}: a file can only be the whole result`);
    });
  };
  const { kind, args, result, errors } = definition;
  for (const [index, schema] of args.entries()) check(schema, 'input', `args.${index}`);
  if (kind === 'stream') check(result, 'output', 'yields');
  else if (!isSchema(result) || !returnsFile(definition)) check(result, 'output', 'returns');
  for (const [code, { data }] of Object.entries(errors))
    if (data) check(data, 'output', `errors.${code}.data`);
}
