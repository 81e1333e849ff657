// Do the callers of a REST route find each field of the result where it was? Its type is compared with the result's.
import { namedInputsOf, type ResponseBindings, responseBindingsOf } from '@farcall/server/internal';
import { breaking, type Change, compatible, WHY_OF_REST } from './change.js';
import type { Routed } from './compare-names.js';

type Body = ResponseBindings['body'];
type Content = Extract<Body, { contentType: string }>;

const WHY_OF_MORE = 'Deployed clients ignore it.';

export function* compareResponses(path: string, old: Routed, now: Routed): Generator<Change> {
  const expected = responseBindingsOf(old, old.rest, old.types);
  const sent = responseBindingsOf(now, now.rest, now.types);
  yield* compareStatuses(path, expected.statuses, sent.statuses);
  yield* compareHeaders(path, fieldsByHeader(expected), fieldsByHeader(sent));

  const newFields = fieldNamesOf(now);
  const keptFields = fieldNamesOf(old).filter((name) => newFields.includes(name));
  yield* compareContent(path, expected.body, sent.body);
  yield* compareBodies(path, expected.body, sent.body, keptFields);
}

export function* compareStatuses(
  path: string,
  old: readonly number[],
  now: readonly number[],
): Generator<Change> {
  const change = `the REST status went from ${old.join(' or ')} to ${now.join(' or ')}`;
  if (now.some((status) => !old.includes(status))) yield breaking(path, change, WHY_OF_REST);
  else if (now.length < old.length) yield compatible(path, change, 'Deployed clients know each of them.');
}

function fieldsByHeader({ headers }: ResponseBindings): Map<string, string> {
  return new Map(headers.map(({ header, field }) => [header.toLowerCase(), field.name]));
}

function* compareHeaders(
  path: string,
  old: Map<string, string>,
  now: Map<string, string>,
): Generator<Change> {
  for (const [header, before] of old) {
    const after = now.get(header);
    if (after === undefined) {
      yield breaking(path, `the response header ${header} was removed`, WHY_OF_REST);
    } else if (after !== before) {
      yield breaking(path, `the response header ${header} went from "${before}" to "${after}"`, WHY_OF_REST);
    }
  }
  for (const header of now.keys()) {
    if (!old.has(header)) yield compatible(path, `the response header ${header} was added`, WHY_OF_MORE);
  }
}

function fieldNamesOf({ result, types }: Routed): string[] {
  const { spread, others } = namedInputsOf([{ name: 'result', type: result }], types);
  if (!spread) return [];
  return others.map(({ name }) => name);
}

/** Whether there is a body, and of which content type. A file and a stream are left to the comparison of the results. */
export function* compareContent(path: string, old: Body, now: Body): Generator<Change> {
  if (!('contentType' in old)) {
    if (old.kind === 'none' && 'contentType' in now)
      yield compatible(path, 'the response now has a body', WHY_OF_MORE);
    return;
  }
  if (now.kind === 'none') yield breaking(path, 'the response no longer has a body', WHY_OF_REST);
  if (!('contentType' in now)) return;

  if (plainType(old) !== plainType(now)) {
    yield breaking(path, `the content type went from ${old.contentType} to ${now.contentType}`, WHY_OF_REST);
  }
}

/** A field that only one of the results has is left to their comparison. */
function* compareBodies(path: string, old: Body, now: Body, keptFields: string[]): Generator<Change> {
  if (!('contentType' in old) || !('contentType' in now)) return;
  if (old.field !== now.field) {
    yield breaking(path, `the response body went from ${bodyText(old)} to ${bodyText(now)}`, WHY_OF_REST);
    return;
  }
  if (old.field !== undefined) return;
  for (const name of keptFields) {
    if (carries(old, name) === carries(now, name)) continue;
    const fieldPath = `${path}.returns.${name}`;
    if (carries(old, name)) yield breaking(fieldPath, 'it is no longer in the response body', WHY_OF_REST);
    else yield compatible(fieldPath, 'it is now in the response body', WHY_OF_MORE);
  }
}

function plainType({ contentType }: Content): string {
  return contentType.toLowerCase().replaceAll(' ', '');
}

function bodyText({ field }: Content): string {
  if (field === undefined) return 'the result';
  return `its field "${field}"`;
}

export function carries({ only, without = [] }: Content, name: string): boolean {
  if (only) return only.includes(name);
  return !without.includes(name);
}
