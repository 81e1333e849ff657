import { codecFor } from '../codec/codec-for.js';
import type { FunctionDefinition } from '../contract/functions.js';
import { type Issue, RpcError } from './rpc-error.js';

/** A failure on the wire: RFC 9457 problem details, with `data` encoded by its declared schema. */
export interface Problem {
  title: string;
  status: number;
  code: string;
  detail?: string;
  data?: unknown;
  issues?: readonly Issue[];
  requestId?: string;
}

export function isProblem(data: unknown): data is Problem {
  const problem = data as Partial<Problem> | null | undefined;
  return (
    typeof problem?.code === 'string' &&
    typeof problem.status === 'number' &&
    typeof problem.title === 'string'
  );
}

/** The error that a problem stands for. A code that the contract does not know is kept as sent. */
export function errorFrom(problem: Problem, definition: FunctionDefinition, headers?: Headers): RpcError {
  const { code, status, detail, title, issues, requestId } = problem;
  const schema = definition.errors[code]?.data;
  const data =
    schema && 'data' in problem ? codecFor(schema, 'output').decode(problem.data, {}) : problem.data;
  return new RpcError(code, { status, message: detail ?? title, data, issues, requestId, headers });
}
