// What matters to the callers of a REST route: where each input, and each field of the result, travels.
import { STATUS_OF } from '@farcall/shared/internal';
import {
  breaking,
  type Change,
  compatible,
  WHY_OF_CODE,
  WHY_OF_NEW,
  WHY_OF_REST,
  WHY_OF_STATUS,
} from './change.js';
import { compareErrorBodies } from './compare-functions.js';
import { type Compared, isRouted, type Routed, routeKey, routeText } from './compare-names.js';
import { compareRequests } from './compare-requests.js';
import { compareResponses } from './compare-responses.js';

export function* compareRest(path: string, old: Compared, now: Compared): Generator<Change> {
  if (old.rest && !now.rest) yield breaking(path, 'the REST route was removed', WHY_OF_REST);
  if (!old.rest && now.rest) yield compatible(path, 'a REST route was added', WHY_OF_NEW);
  if (!isRouted(old) || !isRouted(now)) return;

  if (routeKey(old) !== routeKey(now)) yield changeOfRoute(path, old, now);
  yield* compareRequests(path, old, now);
  yield* compareResponses(path, old, now);
  yield* compareFailures(old, now);
}

export function changeOfRoute(path: string, old: Routed, now: Routed): Change {
  return breaking(path, `the REST route went from ${routeText(old)} to ${routeText(now)}`, WHY_OF_REST);
}

/** These belong to the API, so they are reported once for all its routes. */
export function* compareFailures(old: Routed, now: Routed): Generator<Change> {
  const path = `${old.api}.rest.errors`;
  yield* compareErrorBodies(path, old, now);
  if (old.rest.errors && now.rest.errors) {
    yield { path, verdict: 'unknown', change: 'it has a write function', why: WHY_OF_CODE };
  }
  const [before, after] = [old, now].map(
    ({ rest }) => rest.errors?.invalidStatus ?? STATUS_OF.InvalidArguments,
  );
  if (before === after) return;
  const change = `the status of invalid input went from ${before} to ${after}`;
  yield breaking(path, change, WHY_OF_STATUS);
}
