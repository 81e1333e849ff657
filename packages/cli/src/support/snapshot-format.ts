import { readFile } from 'node:fs/promises';
import { type ContractModel, describeContract } from '@farcall/server/internal';
import type { Api } from '@farcall/shared';
import { reasonOf, UsageError } from './usage-error.js';

const FORMAT = 'farcall-snapshot';
/** Version 2 adds `rest` and `tool` to a function. A contract with neither is still written as 1, for older readers. */
const VERSIONS = [1, 2];

/** The keys that are only for people. Leaving them out means that rewording the docs changes no snapshot. */
const NOTES = new Set(['title', 'description', 'deprecated', 'default', 'holds', 'messages']);

/** The keys under which the keys are the user's own names. */
const DICTIONARIES = new Set(['fields', 'errors', 'types']);

const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

function tidy(node: unknown, isDictionary = false): unknown {
  if (Array.isArray(node)) return node.map((item) => tidy(item));
  if (typeof node !== 'object' || node === null) return node;
  const entries = Object.entries(node).filter(
    ([key, value]) => value !== undefined && (isDictionary || !NOTES.has(key)),
  );
  if (isDictionary) entries.sort(([a], [b]) => byText(a, b));
  return Object.fromEntries(
    entries.map(([key, value]) => [key, tidy(value, !isDictionary && DICTIONARIES.has(key))]),
  );
}

/** What of a contract matters on the wire. The order in which things were declared does not show in it. */
export function snapshotOf(apis: readonly Api[]): ContractModel {
  const sorted = apis.map((api) => ({
    ...api,
    functions: Object.fromEntries(Object.entries(api.functions).sort(([a], [b]) => byText(a, b))),
  }));
  const model = describeContract(sorted);
  const version = model.apis.some(({ functions }) => functions.some(({ rest, tool }) => rest ?? tool))
    ? 2
    : 1;
  return tidy({ format: FORMAT, version, ...model }) as ContractModel;
}

export async function readSnapshot(path: string): Promise<ContractModel> {
  let data: Partial<ContractModel & { format: string; version: number }> | null;
  try {
    data = JSON.parse((await readFile(path, 'utf8')).replace(/^\ufeff/, ''));
  } catch (error) {
    throw new UsageError(`${path} could not be read: ${reasonOf(error)}. Make it with "farcall snapshot".`);
  }
  if (data?.format === FORMAT && !VERSIONS.includes(data.version as number)) {
    throw new UsageError(
      `${path} has version ${data.version}, and this farcall reads ${VERSIONS.join(' and ')}. Upgrade @farcall/cli.`,
    );
  }
  if (data?.format !== FORMAT || !Array.isArray(data.apis) || !data.types) {
    throw new UsageError(`${path} is not a contract snapshot. Make it with "farcall snapshot".`);
  }
  return { apis: data.apis, types: data.types };
}
