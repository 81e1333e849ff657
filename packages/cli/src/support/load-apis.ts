import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Api } from '@farcall/shared';
import { checkInvalidations } from '@farcall/shared/internal';
import { register as registerCommonJs } from 'tsx/cjs/api';
import { register } from 'tsx/esm/api';
import { reasonOf, UsageError } from './usage-error.js';

export function isApi(value: unknown): value is Api {
  const api = value as Partial<Api> | null | undefined;
  return (
    typeof api?.name === 'string' && typeof api.route === 'function' && typeof api.functions === 'object'
  );
}

/** Runs a module, and gives the APIs that it exports, by name. */
export const loadApis = async (path: string): Promise<Api[]> => [...(await loadExportedApis(path)).keys()];

/** The same, each with the name under which it is exported. */
export async function loadExportedApis(path: string): Promise<Map<Api, string>> {
  if (!existsSync(path)) throw new UsageError(`There is no file ${path}.`);
  register();
  registerCommonJs();
  const exports: Record<string, unknown> = await import(pathToFileURL(resolve(path)).href).catch(
    (error: unknown) => {
      throw new UsageError(`${path} could not be loaded: ${reasonOf(error)}`);
    },
  );
  // A CommonJS module's exports arrive as its default export.
  const entries = [...Object.entries(exports.default ?? {}), ...Object.entries(exports)];
  const names = new Map(entries.flatMap(([name, value]) => (isApi(value) ? [[value, name] as const] : [])));
  const apis = [...names.keys()].sort((a, b) => (a.name < b.name ? -1 : 1));
  if (!apis.length) throw new UsageError(`${path} exports no API. Export what defineApi() returns.`);
  const twice = apis.find((api, index) => apis[index + 1]?.name === api.name);
  if (twice)
    throw new UsageError(`${path} exports two APIs named ${twice.name}. Give each a name of its own.`);
  try {
    checkInvalidations(apis);
  } catch (error) {
    throw new UsageError(reasonOf(error));
  }
  return new Map(apis.map((api) => [api, names.get(api) as string]));
}
