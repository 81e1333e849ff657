import { readFile } from 'node:fs/promises';
import { type ContractModel, describeContract, type FunctionModel } from '@farcall/server/internal';
import type { Api } from '@farcall/shared';
import { reasonOf, UsageError } from './usage-error.js';

const FORMAT = 'farcall-snapshot';
/**
 * Version 2 adds `rest` and `tool` to a function, and 3 the bindings of a REST route. A contract is written in the
 * lowest version that holds it, for older readers.
 */
const VERSIONS = [1, 2, 3];

/** Keys that any version may have, and that older readers pass over. */
const LATER_KEYS = ['cache', 'default', 'fallback'];

/** The keys that are only for people. Leaving them out means that rewording the docs changes no snapshot. */
const NOTES = ['title', 'description', 'deprecated', 'holds', 'messages'];

/** The keys under which the keys are the user's own names. */
const DICTIONARIES = new Set(['fields', 'errors', 'types', 'headers']);

/** The keys of lists whose order means nothing. */
const NAME_LISTS = new Set(['query', 'body']);

export interface Snapshot extends ContractModel {
  /** Those of the later keys that its writer knew. Of any other, absence says nothing. */
  records?: readonly string[];
}

const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

function tidy(node: unknown, dropped: readonly string[], isDictionary = false): unknown {
  if (Array.isArray(node)) return node.map((item) => tidy(item, dropped));
  if (typeof node !== 'object' || node === null) return node;
  const entries = Object.entries(node).filter(([, value]) => value !== undefined);
  if (isDictionary) {
    entries.sort(([a], [b]) => byText(a, b));
    return Object.fromEntries(entries.map(([name, value]) => [name, tidy(value, dropped)]));
  }
  const kept = entries.filter(([key]) => !dropped.includes(key));
  return Object.fromEntries(kept.map(([key, value]) => [key, tidyValue(key, value, dropped)]));
}

function tidyValue(key: string, value: unknown, dropped: readonly string[]): unknown {
  // A default is the user's own data, whatever its keys are called.
  if (key === 'default') return value;
  if (NAME_LISTS.has(key) && Array.isArray(value)) return value.toSorted(byText);
  return tidy(value, dropped, DICTIONARIES.has(key));
}

function versionFor({ rest, tool }: FunctionModel): number {
  if (!rest) return tool ? 2 : 1;
  const { method: _method, status: _status, path, ...bindings } = rest;
  const hasBindings = Object.values(bindings).some((binding) => binding !== undefined);
  return hasBindings || path.includes('/*') ? 3 : 2;
}

/** What of a contract matters on the wire. The order in which things were declared does not show in it. */
export function snapshotOf(apis: readonly Api[]): Snapshot {
  const sorted = apis.map((api) => ({
    ...api,
    functions: Object.fromEntries(Object.entries(api.functions).sort(([a], [b]) => byText(a, b))),
  }));
  const model = describeContract(sorted);
  const version = Math.max(1, ...model.apis.flatMap(({ functions }) => functions.map(versionFor)));
  return tidy({ format: FORMAT, version, records: LATER_KEYS, ...model }, NOTES) as Snapshot;
}

/** A contract, less what the writer of an earlier snapshot could not record. */
export function comparableWith(earlier: Snapshot, contract: ContractModel): ContractModel {
  const unrecorded = LATER_KEYS.filter((key) => !earlier.records?.includes(key));
  return tidy(contract, unrecorded) as ContractModel;
}

export async function readSnapshot(path: string): Promise<Snapshot> {
  let data: Partial<Snapshot & { format: string; version: number }> | null;
  try {
    data = JSON.parse((await readFile(path, 'utf8')).replace(/^\ufeff/, ''));
  } catch (error) {
    throw new UsageError(`${path} could not be read: ${reasonOf(error)}. Make it with "farcall snapshot".`);
  }
  if (data?.format === FORMAT && !VERSIONS.includes(data.version as number)) {
    throw new UsageError(
      `${path} has version ${data.version}, and this farcall reads ${VERSIONS.join(', ')}. Upgrade @farcall/cli.`,
    );
  }
  if (data?.format !== FORMAT || !Array.isArray(data.apis) || !data.types) {
    throw new UsageError(`${path} is not a contract snapshot. Make it with "farcall snapshot".`);
  }
  return { apis: data.apis, types: data.types, records: data.records };
}
