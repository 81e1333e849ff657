import { type ContractModel, mayBeAbsent, resolve, type Type } from '@farcall/server/internal';
import { breaking, type Change, compatible } from './change.js';
import { type Compared, compareNames } from './compare-names.js';
import { TypeComparison } from './compare-types.js';
import { breaks, type Difference, type Role } from './difference.js';

const WHY = {
  argument: [
    'A deployed client may send what is now refused or misread.',
    'What deployed clients send is still accepted.',
  ],
  result: [
    'A deployed client may get what it does not expect.',
    'Deployed clients still get what they expect.',
  ],
} as const;

function judge(root: string, difference: Difference, role: Role): Change {
  const { change, effect } = difference;
  const path = root + difference.path;
  if (effect === 'unknown') return { path, verdict: 'unknown', change, why: 'Code cannot be compared.' };
  return breaks(difference, role)
    ? breaking(path, change, WHY[role][0])
    : compatible(path, change, WHY[role][1]);
}

class FunctionComparison {
  constructor(
    private readonly path: string,
    private readonly old: Compared,
    private readonly now: Compared,
  ) {}

  changes(): Change[] {
    return [...this.#calling(), ...this.#arguments(), ...this.#result(), ...this.#errors()];
  }

  #types(step: string, before: Type, after: Type, role: Role, omissible?: boolean): Change[] {
    const comparison = new TypeComparison(this.old.types, this.now.types, role);
    return comparison
      .compare(before, after, omissible)
      .map((difference) => judge(this.path + step, difference, role));
  }

  *#calling(): Generator<Change> {
    const { path, old, now } = this;
    if (old.route !== now.route) {
      yield breaking(
        path,
        `the route went from ${old.route} to ${now.route}`,
        'Deployed clients call the old one.',
      );
    }
    const kinds = `the kind went from ${old.kind} to ${now.kind}`;
    if (old.kind === 'mutation' && now.kind === 'query')
      yield compatible(path, kinds, 'A query also answers POST.');
    else if (old.kind !== now.kind)
      yield breaking(path, kinds, 'Deployed clients call it, retry it or read it the old way.');
    if (old.retrySafe && !now.retrySafe) {
      yield breaking(
        path,
        'it is no longer retrySafe',
        'Deployed clients retry it, and it could then run twice.',
      );
    }
    if (!old.retrySafe && now.retrySafe)
      yield compatible(path, 'it is now retrySafe', 'A call with no key runs as before.');
  }

  *#arguments(): Generator<Change> {
    const { old, now } = this;
    for (let index = 0; index < Math.max(old.args.length, now.args.length); index++) {
      const [before, after] = [old.args[index]?.type, now.args[index]?.type];
      const step = `.args[${index}]`;
      const path = this.path + step;
      if (before && after) yield* this.#types(step, before, after, 'argument', index === old.args.length - 1);
      else if (!after)
        yield breaking(path, 'the argument was removed', 'A call that still sends it is refused.');
      else if (mayBeAbsent(after, now.types))
        yield compatible(path, 'an optional argument was added', 'It may be left out.');
      else yield breaking(path, 'a required argument was added', 'Deployed clients do not send it.');
    }
  }

  #result(): Change[] {
    const { old, now } = this;
    const step = now.kind === 'stream' ? '.yields' : '.returns';
    const [before, after] = [resolve(old.result, old.types).kind, resolve(now.result, now.types).kind];
    if (now.kind !== 'stream' && (before === 'undefined') !== (after === 'undefined')) {
      return before === 'undefined' && after !== 'file'
        ? [compatible(this.path + step, 'it now returns a value', 'Deployed clients ignore it.')]
        : [
            breaking(
              this.path + step,
              `it now returns ${after === 'file' ? 'a file' : 'nothing'}`,
              WHY.result[0],
            ),
          ];
    }
    if ((before === 'file') !== (after === 'file'))
      return [
        breaking(
          this.path + step,
          `it ${after === 'file' ? 'now' : 'no longer'} returns a file`,
          WHY.result[0],
        ),
      ];
    return this.#types(step, old.result, now.result, 'result');
  }

  *#errors(): Generator<Change> {
    const [old, now] = [new Map(Object.entries(this.old.errors)), new Map(Object.entries(this.now.errors))];
    for (const code of new Set([...old.keys(), ...now.keys()])) {
      const [before, after] = [old.get(code), now.get(code)];
      const step = `.errors.${code}`;
      const path = this.path + step;
      if (!before) yield breaking(path, 'the error was added', 'Deployed clients do not know its code.');
      else if (!after) yield compatible(path, 'the error was removed', 'Deployed clients will never see it.');
      else {
        if (before.status !== after.status) {
          yield breaking(
            path,
            `the status went from ${before.status} to ${after.status}`,
            'Clients may go by the status.',
          );
        }
        if (before.data && after.data)
          yield* this.#types(`${step}.data`, before.data, after.data, 'result', true);
        else if (before.data) yield breaking(path, 'its data was removed', 'Deployed clients read it.');
        else if (after.data) yield compatible(path, 'it now has data', 'Deployed clients ignore it.');
      }
    }
  }
}

function functionsOf({ apis, types }: ContractModel): Map<string, Compared> {
  return new Map(
    apis.flatMap((api) =>
      api.functions.map((model) => [`${api.name}.${model.name}`, { ...model, types }] as const),
    ),
  );
}

/** Every change from one contract to the next, judged for clients that were built against the first. */
export function compareContracts(
  before: ContractModel,
  after: ContractModel,
  namedArguments = false,
): Change[] {
  const [old, now] = [functionsOf(before), functionsOf(after)];
  const changes = [...new Set([...old.keys(), ...now.keys()])].flatMap((path) => {
    const [a, b] = [old.get(path), now.get(path)];
    if (a && b)
      return [...new FunctionComparison(path, a, b).changes(), ...compareNames(path, a, b, namedArguments)];
    return a
      ? breaking(path, 'the function was removed', 'Deployed clients call it.')
      : compatible(path, 'the function was added', 'No deployed client calls it.');
  });
  // The options of a union can each bring the same finding.
  return [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
}
