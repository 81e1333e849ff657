import type { Api, Issue, RestProblem } from '@farcall/shared';
import type { Problem } from '@farcall/shared/internal';
import { type Logger, logError } from '../core/logger.js';
import type { RequestBindings } from '../model/bindings.js';
import { pathByName, type RawArguments } from '../values/arguments.js';
import { outgoingParser } from '../values/results.js';
import { type Serializer, serializerFor } from '../values/serializer.js';
import type { Parser } from '../zod/parser.js';
import { type HttpResponse, JSON_TYPE, problemResponse } from './exchange.js';

/** Writes the failures of a REST route in the body that its API has declared. */
export class ErrorWriter {
  readonly #parse: Parser;
  readonly #serialize: Serializer;

  constructor(
    private readonly errors: NonNullable<NonNullable<Api['rest']>['errors']>,
    private readonly argumentNames: NonNullable<RawArguments['names']>,
    private readonly headers: RequestBindings['headers'],
  ) {
    this.#parse = outgoingParser(errors.schema, 'The error body');
    this.#serialize = serializerFor(errors.schema);
  }

  /** If the body cannot be written, the caller still learns what has failed, from a problem document. */
  response(original: Problem, set: Headers | undefined, log: Logger): HttpResponse {
    const isInvalid = original.code === 'InvalidArguments';
    const problem = { ...original, status: (isInvalid && this.errors.invalidStatus) || original.status };
    const response = problemResponse(problem, set);
    try {
      response.body = this.#bodyOf(problem);
      response.headers['content-type'] = JSON_TYPE;
    } catch (err) {
      logError(log, { err, requestId: problem.requestId }, 'rest.errors.write failed');
    }
    return response;
  }

  #fieldAt(path: Issue['path']): string {
    const [name, ...inner] = pathByName(path, this.argumentNames);
    const header = this.headers.find(({ input }) => input.name === name)?.header;
    return [header ?? name, ...inner].join('.');
  }

  #bodyOf({ issues, ...problem }: Problem): string | undefined {
    const named: RestProblem['issues'] = issues?.map((issue) => ({
      ...issue,
      field: this.#fieldAt(issue.path),
    }));
    const body = this.#parse(this.errors.write({ ...problem, issues: named }));
    if (!(body instanceof Promise)) return this.#serialize(body);
    body.catch(() => {});
    throw new Error('The schema of an error body cannot have an async check.');
  }
}
