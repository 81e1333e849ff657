// Does a caller of the old route expect every response that the new server may send?
import { optionsOf, type ResponseBindings, responseBindingsOf } from '@farcall/server/internal';
import { breaking, type Change, compatible, WHY_OF_REST } from '../change.js';
import type { Routed } from '../compare-names.js';
import { compareContent, compareStatuses } from '../compare-responses.js';
import { compareTypes } from '../compare-types.js';
import { explain, newServer, oldClient, WHY_OF_RESULT } from '../explain.js';
import type { Side } from '../side.js';
import { isTakenApart, plainResponseOf, responsesOf, resultSlotsOf } from './response-type.js';
import { withMoves } from './slots.js';

interface Output {
  /** Its type is the function's result. */
  readonly side: Side;
  readonly bindings: ResponseBindings;
}

export function* compareWireResponses(path: string, old: Routed, now: Routed): Generator<Change> {
  const expected = responseBindingsOf(old, old.rest, old.types);
  const sent = responseBindingsOf(now, now.rest, now.types);
  const outline = [
    ...compareStatuses(`${path}.status`, expected.statuses, sent.statuses),
    ...compareHeaders(`${path}.headers`, expected, sent),
    ...compareBodies(`${path}.body`, expected, sent),
  ];
  const sender = { side: newServer('sender', now.result, now), bindings: sent };
  const receiver = { side: oldClient('receiver', old.result, old), bindings: expected };

  // What the outline says of a part is not said again, unless the types find a break that it did not.
  const isNews = (change: Change): boolean =>
    !outline.some(
      ({ path, verdict }) => path === change.path && (verdict === 'breaking' || verdict === change.verdict),
    );
  const details = compareMessages(path, sender, receiver).filter(isNews);
  yield* withMoves(path, [...outline, ...details], resultSlotsOf(expected, old), resultSlotsOf(sent, now));
}

/** A header is promised even if its field is optional, so to remove it is always breaking. */
function* compareHeaders(path: string, old: ResponseBindings, now: ResponseBindings): Generator<Change> {
  const namesOf = ({ headers }: ResponseBindings): string[] =>
    headers.map(({ header }) => header.toLowerCase());
  const [before, after] = [namesOf(old), namesOf(now)];
  for (const name of before) {
    if (!after.includes(name)) yield breaking(`${path}.${name}`, 'the header was removed', WHY_OF_REST);
  }
  for (const name of after) {
    if (!before.includes(name))
      yield compatible(`${path}.${name}`, 'the header was added', 'Deployed clients ignore it.');
  }
}

function* compareBodies(path: string, old: ResponseBindings, now: ResponseBindings): Generator<Change> {
  const [before, after] = [formOf(old), formOf(now)];
  if (before === after) {
    yield* compareContent(path, old.body, now.body);
    return;
  }
  const change = `it went from ${before} to ${after}`;
  // A caller that expects no body may still wait for the end of a stream.
  if (old.body.kind === 'none' && now.body.kind !== 'stream')
    yield compatible(path, change, 'Deployed clients ignore it.');
  else yield breaking(path, change, WHY_OF_REST);
}

function formOf({ body }: ResponseBindings): string {
  if (body.kind === 'none') return 'nothing';
  if ('contentType' in body) return 'a value';
  return `a ${body.kind}`;
}

function compareMessages(path: string, sender: Output, receiver: Output): Change[] {
  const hasBody =
    sender.bindings.body.kind !== 'none' && formOf(sender.bindings) === formOf(receiver.bindings);
  // Where one side has a response for each case of a union, the other needs the same to be matched with it.
  const inCases = [sender, receiver].some(
    ({ side, bindings }) => isTakenApart(bindings) && optionsOf(side.type, side.types).length > 1,
  );

  function responseOf({ side, bindings }: Output): Side {
    const isObject =
      'type' in bindings.body && optionsOf(side.type, side.types).every(({ kind }) => kind === 'object');
    if (isTakenApart(bindings) || (inCases && isObject)) return responsesOf(side, bindings, hasBody);
    return plainResponseOf(side, bindings, hasBody);
  }
  return explain(path, compareTypes(responseOf(sender), responseOf(receiver)), WHY_OF_RESULT);
}
