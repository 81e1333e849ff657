// Would a client that was built against the old contract still work with a server of the new one?
// The comparison goes from here to each function, then to its types, their containers, values and rules.
import type { ContractModel } from '@farcall/server/internal';
import type { Routes } from '../support/routes-option.js';
import { comparableWith, type Snapshot } from '../support/snapshot-format.js';
import { breaking, type Change, compatible, WHY_OF_NEW } from './change.js';
import { compareFunctions } from './compare-functions.js';
import { type Compared, compareNames, isRouted, labelOf } from './compare-names.js';
import { compareRest } from './compare-rest.js';
import { compareRoutes } from './rest-only/compare-routes.js';
import { compareRouting } from './routing/compare-routing.js';

/** How deployed clients call. */
export interface Callers {
  /** On the ordinary route, they give arguments by name. */
  readonly namedArguments?: boolean;
  /** With `rest`, they see nothing but the REST routes. */
  readonly routes?: Routes;
}

/** Every change from one contract to the next, judged for clients that were built against the first. */
export function compareContracts(before: Snapshot, after: ContractModel, callers: Callers = {}): Change[] {
  const { namedArguments = false, routes = 'all' } = callers;
  const old = functionsOf(before);
  const now = functionsOf(comparableWith(before, after));
  const changes =
    routes === 'rest'
      ? [...compareRoutes(old.filter(isRouted), now.filter(isRouted))]
      : [...compareByName(old, now, namedArguments)];

  // A route that takes another's requests is no harmless addition.
  const takings = [...compareRouting(old, now, routes)];
  const isTaker = ({ path, why }: Change): boolean =>
    why === WHY_OF_NEW && takings.some((each) => each.path === path);
  return withoutRepeats([...changes.filter((change) => !isTaker(change)), ...takings]);
}

function* compareByName(before: Compared[], after: Compared[], namedArguments: boolean): Generator<Change> {
  const oldFunctions = new Map(before.map((model) => [labelOf(model), model]));
  const newFunctions = new Map(after.map((model) => [labelOf(model), model]));
  for (const [path, old] of oldFunctions) {
    const now = newFunctions.get(path);
    if (!now) {
      yield breaking(path, 'the function was removed', 'Deployed clients call it.');
      continue;
    }
    yield* compareFunctions(path, old, now);
    yield* compareRest(path, old, now);
    yield* compareNames(path, old, now, namedArguments);
  }
  for (const path of newFunctions.keys()) {
    if (!oldFunctions.has(path)) yield compatible(path, 'the function was added', WHY_OF_NEW);
  }
}

function functionsOf({ apis, types }: ContractModel): Compared[] {
  return apis.flatMap(({ name, functions }) => functions.map((model) => ({ ...model, api: name, types })));
}

/** The options of a union can each bring the same finding. */
function withoutRepeats(changes: Change[]): Change[] {
  const byText = new Map<string, Change>();
  for (const change of changes) byText.set(JSON.stringify(change), change);
  return [...byText.values()];
}
