// The comparison for callers who see only the REST wire. To them a function is its method and its path, and an input
// or a field of the result is the place where it travels.
import {
  breaking,
  type Change,
  changeOfStatus,
  compatible,
  WHY_OF_NEW,
  WHY_OF_REST,
  WHY_OF_STATUS,
} from '../change.js';
import { compareCaching, compareErrors, compareRetrying } from '../compare-functions.js';
import { labelOf, type Routed, routeKey, routeText } from '../compare-names.js';
import { changeOfRoute, compareFailures } from '../compare-rest.js';
import { compareWireRequests } from './compare-wire-requests.js';
import { compareWireResponses } from './compare-wire-responses.js';

export function* compareRoutes(before: Routed[], after: Routed[]): Generator<Change> {
  const oldKeys = new Set(before.map(routeKey));
  const newRoutes = new Map(after.map((model) => [routeKey(model), model]));
  const added = new Map(
    after.filter((model) => !oldKeys.has(routeKey(model))).map((model) => [labelOf(model), model]),
  );

  for (const old of before) {
    const path = labelOf(old);
    const now = newRoutes.get(routeKey(old));
    const moved = added.get(path);
    if (now) {
      yield* compareRoute(path, old, now);
    } else if (moved) {
      yield changeOfRoute(path, old, moved);
      added.delete(path);
    } else {
      yield breaking(path, `the REST route ${routeText(old)} was removed`, WHY_OF_REST);
    }
  }
  for (const [path, now] of added)
    yield compatible(path, `the REST route ${routeText(now)} was added`, WHY_OF_NEW);
}

function* compareRoute(path: string, old: Routed, now: Routed): Generator<Change> {
  const [before, after] = [old, now].map(({ api, name }) => `${api}_${name}`);
  if (before !== after) {
    const why =
      'Deployed clients do not send it, but one that is generated anew has another name for the call.';
    yield compatible(path, `the operation id went from ${before} to ${after}`, why);
  }
  yield* compareRetrying(path, old, now);
  yield* compareCaching(path, old, now);
  yield* compareWireRequests(`${path}.request`, old, now);
  yield* compareWireResponses(`${path}.response`, old, now);
  if (old.rest.errors && now.rest.errors) yield* compareErrorStatuses(path, old, now);
  else yield* compareErrors(path, old, now);
  yield* compareFailures(old, now);
}

/** Where the API writes its own body, an error's code and data reach callers only through that code. */
function* compareErrorStatuses(path: string, old: Routed, now: Routed): Generator<Change> {
  const known = Object.values(old.errors).map(({ status }) => status);
  for (const [code, { status }] of Object.entries(now.errors)) {
    const before = Object.hasOwn(old.errors, code) ? old.errors[code]?.status : undefined;
    const errorPath = `${path}.errors.${code}`;
    if (before !== undefined && before !== status) yield changeOfStatus(errorPath, before, status);
    else if (!known.includes(status))
      yield breaking(errorPath, `it can now fail with ${status}`, WHY_OF_STATUS);
  }
}
