import { forEachShape } from '../schema/for-each-shape.js';
import type { Schema } from '../schema/schema.js';
import type { Api } from './define-api.js';
import { returnsFile } from './results.js';

/** Refuses a function that could never be called. What only a server needs is checked when it starts. */
export function checkApi(api: Api): void {
  for (const name of Object.keys(api.functions)) checkFunction(api, name);
}

function checkFunction({ name: apiName, functions }: Api, name: string): void {
  const refuse = (reason: string): never => {
    throw new TypeError(`${apiName}.${name}: ${reason}.`);
  };
  const definition = functions[name];
  if (name.startsWith('_') || name === 'then') refuse('"then" and names that start with "_" are reserved');
  if (!definition?.kind || !Array.isArray(definition.args)) {
    throw new TypeError(
      `${apiName}.${name}: declare it with query, mutation or stream, and its args as an array.`,
    );
  }
  for (const target of definition.invalidates ?? []) {
    if (functions[target]?.kind !== 'query')
      refuse(`invalidates "${target}", which is not a query of this API`);
  }

  const check = (schema: Schema, where: string, isArgument?: boolean): void => {
    if (!schema?._zod) refuse(`${where} is not a zod 4 schema`);
    forEachShape(schema, isArgument ? 'input' : 'output', where, (shape, path) => {
      if (shape.kind === 'unsupported') refuse(`${path} is a ${shape.what}, which cannot travel`);
      if (shape.kind === 'file' && !isArgument) refuse(`${path}: a file can only be the whole result`);
    });
  };
  definition.args.forEach((schema, index) => void check(schema, `args.${index}`, true));
  if (definition.kind === 'stream') check(definition.result, 'yields');
  else if (!definition.result?._zod || !returnsFile(definition)) check(definition.result, 'returns');
  for (const [code, { data }] of Object.entries(definition.errors))
    if (data) check(data, `errors.${code}.data`);
}
