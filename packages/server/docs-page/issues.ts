import { restInputsOf } from '../src/model/bindings.js';
import type { NamedInput } from '../src/model/named-inputs.js';
import type { Draft } from './draft.js';
import type { Answer } from './send.js';

interface Issue {
  readonly path: unknown[];
  readonly message: string;
}

/** Each object in the data, at any depth. */
function objectsIn(data: unknown): Record<string, unknown>[] {
  if (typeof data !== 'object' || data === null) return [];
  return [data as Record<string, unknown>, ...Object.values(data).flatMap(objectsIn)];
}

/** An API's own error body is about an input where an object in it has a `field` or a `param`, and a `message`. */
function ownIssues(data: unknown, inputs: NamedInput[]): Issue[] {
  return objectsIn(data).flatMap(({ field, param, message }) => {
    const named = field ?? param;
    if (typeof named !== 'string' || typeof message !== 'string') return [];
    const [name, ...inner] = named.split('.');
    const input = inputs.find((each) => each.name === name);
    if (!input) return [];
    return [{ path: [input.index, ...(input.isField ? [name] : []), ...inner], message }];
  });
}

/** What an answer says is wrong with the inputs. */
export function issuesIn({ status, data }: Answer, { target, types, way: { rest } }: Draft): Issue[] {
  if (rest?.errors) {
    if (status !== rest.errors.invalidStatus) return [];
    const { inPath, bound, others } = restInputsOf(target, rest, types);
    return ownIssues(data, [...inPath, ...bound, ...others]);
  }
  const { code, issues } = (data ?? {}) as { code?: string; issues?: Issue[] };
  return status >= 400 && code === 'InvalidArguments' && Array.isArray(issues) ? issues : [];
}
