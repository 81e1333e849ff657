// Does each request of a deployed client still reach its route, or does a new route now win it?
import { pathNamesOf, requestBindingsOf } from '@farcall/server/internal';
import type { Routes } from '../../support/routes-option.js';
import { breaking, type Change } from '../change.js';
import { type Compared, isRouted, labelOf, type Routed, routeKey, routeText } from '../compare-names.js';
import { mayTake } from './path-values.js';
import { covers, isFixed, ONE, overlapOf, type Pattern, patternOf, REST, winsOver } from './patterns.js';

/** A route of either kind, as the router sees it. */
interface Entry {
  readonly label: string;
  readonly text: string;
  /** An ordinary route has none: it takes every method, if only to refuse it. */
  readonly method?: string;
  readonly pattern: Pattern;
}

export function* compareRouting(before: Compared[], after: Compared[], routes: Routes): Generator<Change> {
  const oldEntries = entriesOf(before, routes);
  const oldKeys = new Set(oldEntries.map(keyOf));
  const added = entriesOf(after, routes).filter((entry) => !oldKeys.has(keyOf(entry)));
  const newRoutes = after.filter(isRouted);
  const newKeys = new Set(newRoutes.map(routeKey));

  // A route that is gone has lost all its requests, which is reported as such.
  const kept = before.filter(isRouted).filter((old) => newKeys.has(routeKey(old)));
  const folders = before.flatMap(folderOf);
  for (const rival of added) {
    const earlier = rival.method ? oldEntries : [...oldEntries, ...folders];
    for (const old of kept) {
      const taken = takenFrom(old, rival, earlier);
      if (!taken) continue;
      const change = `its route ${rival.text} takes requests from ${routeText(old)}`;
      const why = `A deployed client that asks for ${pathText(taken)} no longer reaches ${labelOf(old)}.`;
      yield breaking(rival.label, change, why);
    }
  }
  yield* reportSharedRoutes(newRoutes);
}

function entriesOf(functions: Compared[], routes: Routes): Entry[] {
  const rest = functions.filter(isRouted).map((model) => ({
    label: labelOf(model),
    text: routeText(model),
    method: model.rest.method,
    pattern: patternOf(model.rest.path),
  }));
  if (routes === 'rest') return rest;
  const ordinary = functions.map((model) => ({
    label: labelOf(model),
    text: model.route,
    pattern: model.route.split('/'),
  }));
  return [...rest, ...ordinary];
}

/** The paths beside an ordinary route, such as `/api/Todos/…`, are already kept for the functions of its API. */
function folderOf({ api, name, route }: Compared): Entry[] {
  const folder = route.split('/');
  if (folder.pop() !== name || !folder.includes(api)) return [];
  return [{ label: api, text: folder.join('/'), pattern: [...folder, REST] }];
}

function keyOf({ method, pattern }: Entry): string {
  return `${method} ${pattern.join('/')}`;
}

/** The paths that the old route answered, and that now go to its rival. */
function takenFrom(old: Routed, rival: Entry, oldEntries: Entry[]): Pattern | undefined {
  const own = patternOf(old.rest.path);
  const beatsOld = ({ method = old.rest.method, pattern }: Entry): boolean =>
    method === old.rest.method && winsOver(pattern, own);
  if (!beatsOld(rival)) return undefined;
  const shared = overlapOf(own, rival.pattern);
  if (!shared || !mayAccept(old, shared)) return undefined;
  const wentElsewhere = oldEntries.some((entry) => beatsOld(entry) && covers(entry.pattern, shared));
  if (wentElsewhere) return undefined;
  return shared;
}

/** Whether each input in the route's path may take what these paths have in its place. */
function mayAccept(old: Routed, paths: Pattern): boolean {
  const inputs = requestBindingsOf(old, old.rest, old.types).path;
  const names = pathNamesOf(old.rest.path);
  const texts = patternOf(old.rest.path).flatMap((segment, index) => {
    if (segment === ONE) return [paths.slice(index, index + 1)];
    if (segment === REST) return [paths.slice(index)];
    return [];
  });
  return inputs.every(({ name, type }) => mayTake(type, texts[names.indexOf(name)] ?? [ONE], old.types));
}

function pathText(pattern: Pattern): string {
  return pattern.map((segment) => (isFixed(segment) ? segment : '…')).join('/');
}

function* reportSharedRoutes(functions: Routed[]): Generator<Change> {
  const owners = new Map<string, Routed>();
  for (const model of functions) {
    const owner = owners.get(routeKey(model));
    owners.set(routeKey(model), model);
    if (!owner) continue;
    const change = `its route ${routeText(model)} is also that of ${labelOf(owner)}`;
    yield breaking(labelOf(model), change, 'A server with both does not start.');
  }
}
