// How a function is called, and what travels in a call. This is where a side becomes the sender or the receiver.
import { mayBeAbsent, resolve } from '@farcall/server/internal';
import { breaking, type Change, changeOfStatus, compatible } from './change.js';
import type { Compared } from './compare-names.js';
import { compareTypes } from './compare-types.js';
import { explain, newServer, oldClient, WHY_OF_ARGUMENT, WHY_OF_REPLAY, WHY_OF_RESULT } from './explain.js';

const hasUntypedCallers = (old: Compared, now: Compared): boolean =>
  Boolean((old.rest && now.rest) || (old.tool && now.tool));

export function* compareFunctions(path: string, old: Compared, now: Compared): Generator<Change> {
  yield* compareCalling(path, old, now);
  yield* compareRetrying(path, old, now);
  yield* compareCaching(path, old, now);
  yield* compareArguments(path, old, now);
  yield* compareResults(path, old, now);
  yield* compareErrors(path, old, now);
}

function* compareCalling(path: string, old: Compared, now: Compared): Generator<Change> {
  if (old.route !== now.route) {
    const change = `the route went from ${old.route} to ${now.route}`;
    yield breaking(path, change, 'Deployed clients call the old one.');
  }
  if (old.kind !== now.kind) {
    const change = `the kind went from ${old.kind} to ${now.kind}`;
    if (old.kind === 'mutation' && now.kind === 'query') {
      yield compatible(path, change, 'A query also answers POST.');
    } else {
      yield breaking(path, change, 'Deployed clients call it, retry it or read it the old way.');
    }
  }
}

export function* compareRetrying(path: string, old: Compared, now: Compared): Generator<Change> {
  if (old.retrySafe && !now.retrySafe) {
    const why = 'Deployed clients retry it, and it could then run twice.';
    yield breaking(path, 'it is no longer retrySafe', why);
  }
  if (!old.retrySafe && now.retrySafe) {
    yield compatible(path, 'it is now retrySafe', 'A call with no key runs as before.');
  }
}

export function* compareCaching(path: string, old: Compared, now: Compared): Generator<Change> {
  const [before, after] = [cacheText(old), cacheText(now)];
  if (before === after) return;
  const change = `the cache went from ${before} to ${after}`;
  if (now.cache?.public && !old.cache?.public) {
    yield compatible(path, change, "A shared cache may now give one caller's answer to another.");
  } else {
    yield compatible(path, change, 'Only the age of an answer can differ.');
  }
}

function cacheText({ cache }: Compared): string {
  if (!cache) return 'none';
  return `${cache.public ? 'public' : 'private'} for ${cache.maxAgeSeconds} s`;
}

function* compareArguments(functionPath: string, old: Compared, now: Compared): Generator<Change> {
  const isUntyped = hasUntypedCallers(old, now);
  const count = Math.max(old.args.length, now.args.length);
  for (let index = 0; index < count; index++) {
    const path = `${functionPath}.args[${index}]`;
    const sent = old.args[index]?.type;
    const expected = now.args[index]?.type;
    if (!expected) {
      yield breaking(path, 'the argument was removed', 'A call that still sends it is refused.');
    } else if (sent) {
      const sender = { ...oldClient('sender', sent, old), isUntyped };
      const receiver = newServer('receiver', expected, now);
      const omissible = index === old.args.length - 1;
      yield* explain(path, compareTypes(sender, receiver, { omissible }), WHY_OF_ARGUMENT);
    } else if (mayBeAbsent(expected, now.types)) {
      yield compatible(path, 'an optional argument was added', 'It may be left out.');
    } else {
      yield breaking(path, 'a required argument was added', 'Deployed clients do not send it.');
    }
  }
}

function compareResults(functionPath: string, old: Compared, now: Compared): Change[] {
  const isStream = now.kind === 'stream';
  const path = `${functionPath}.${isStream ? 'yields' : 'returns'}`;
  const sent = resolve(now.result, now.types).kind;
  const expected = resolve(old.result, old.types).kind;

  // A file, and no result at all, are not written as other values are.
  if (sent !== expected) {
    const why = WHY_OF_RESULT.breaking;
    if (sent === 'file') return [breaking(path, 'it now returns a file', why)];
    if (sent === 'undefined' && !isStream) return [breaking(path, 'it now returns nothing', why)];
    if (expected === 'file') return [breaking(path, 'it no longer returns a file', why)];
    if (expected === 'undefined' && !isStream) {
      return [compatible(path, 'it now returns a value', 'Deployed clients ignore it.')];
    }
  }

  const sender = newServer('sender', now.result, now);
  const receiver = { ...oldClient('receiver', old.result, old), usesFallbacks: !hasUntypedCallers(old, now) };
  const mayBeReplayed = old.retrySafe && now.retrySafe;
  return compareTypes(sender, receiver).flatMap((found) =>
    explain(path, [found], mayBeReplayed && found.isNewlyRequired ? WHY_OF_REPLAY : WHY_OF_RESULT),
  );
}

export function* compareErrors(functionPath: string, old: Compared, now: Compared): Generator<Change> {
  const sentErrors = new Map(Object.entries(now.errors));
  for (const [code, expected] of Object.entries(old.errors)) {
    const path = `${functionPath}.errors.${code}`;
    const sent = sentErrors.get(code);
    if (!sent) {
      yield compatible(path, 'the error was removed', 'Deployed clients will never see it.');
      continue;
    }
    if (sent.status !== expected.status) yield changeOfStatus(path, expected.status, sent.status);
    if (sent.data && expected.data) {
      const sender = newServer('sender', sent.data, now);
      const receiver = oldClient('receiver', expected.data, old);
      yield* explain(`${path}.data`, compareTypes(sender, receiver, { omissible: true }), WHY_OF_RESULT);
    } else if (expected.data) {
      yield breaking(path, 'its data was removed', 'Deployed clients read it.');
    } else if (sent.data) {
      yield compatible(path, 'it now has data', 'Deployed clients ignore it.');
    }
  }
  for (const code of sentErrors.keys()) {
    if (Object.hasOwn(old.errors, code)) continue;
    const path = `${functionPath}.errors.${code}`;
    yield breaking(path, 'the error was added', 'Deployed clients do not know its code.');
  }
}

/** The body that an API writes for each failure of its REST routes. */
export function compareErrorBodies(path: string, old: Compared, now: Compared): Change[] {
  const expected = old.rest?.errors?.type;
  const sent = now.rest?.errors?.type;
  const why = WHY_OF_RESULT.breaking;
  if (sent && !expected) return [breaking(path, 'a failure is no longer a problem document', why)];
  if (expected && !sent) return [breaking(path, 'a failure is now a problem document', why)];
  if (!sent || !expected) return [];
  const differences = compareTypes(newServer('sender', sent, now), oldClient('receiver', expected, old));
  return explain(path, differences, WHY_OF_RESULT);
}
