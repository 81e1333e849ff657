// A function's REST route, as plain data: where each input and each field of the result travels.
import type { Input, Schema } from '../schema/schema.js';

export type RestMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Where the fields of a result travel. The handler returns one object, and knows nothing of this. */
interface RestResponse {
  /** The field that is the status. Its schema lists the statuses: `z.literal([200, 201])`. */
  readonly status?: string;
  /** By header, the field that it carries: `{ ETag: 'version' }`. One that is absent or `null` is not sent. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The field that is the whole body, or a list of those in its object. Default: all that are left. */
  readonly body?: string | readonly string[];
  /** The body's content type, such as `text/csv`. A string, or `bytes()`, is then sent as it is. Default: JSON. */
  readonly type?: string;
}

/** A second route to a function, for callers that want REST. The typed client keeps the first. */
export interface RestRoute<Method = RestMethod> {
  readonly method: Method;
  /**
   * Such as `/v1/projects/:id`. Each `:name` is a field of the sole object argument, or an argument's `title`. A
   * last segment `*name` takes the rest of the path, with its slashes.
   */
  readonly path: string;
  /** The status of a success, from 200 to 399. Default: 200, or 204 with no result. */
  readonly status?: number;
  /** The inputs that are in the query string, whatever the method. */
  readonly query?: readonly string[];
  /** By header, the input that it carries: `{ 'If-Match': 'version' }`. */
  readonly headers?: Readonly<Record<string, string>>;
  /**
   * The input that is the whole body, or a list of those in its object. Any others are then in the query string. A
   * whole body that is `bytes()` or `z.file()` gets the exact bytes, of any content type. Default: all that are
   * left, but for a GET or a DELETE, which have none.
   */
  readonly body?: string | readonly string[];
  /** Also reads the body as a form, with keys such as `items[0][price]`. Default: false. */
  readonly form?: boolean;
  readonly response?: RestResponse;
}

/** A failure of a REST route, before it is written. */
export interface RestProblem {
  readonly status: number;
  readonly code: string;
  /** The code, in words. */
  readonly title: string;
  readonly detail?: string;
  /** The data of a declared error, as JSON has it. */
  readonly data?: unknown;
  readonly issues?: readonly {
    /** The input as its caller names it, such as `items.0.price` or `If-Match`. */
    readonly field: string;
    /** Starts with the argument's index. */
    readonly path: readonly (string | number)[];
    readonly message: string;
    /** zod's code, such as `too_small`. */
    readonly code?: string;
  }[];
  readonly requestId?: string;
}

/** What holds for all the REST routes of an API. */
export interface ApiRest<ErrorSchema extends Schema = Schema> {
  /** The body of every failure, in the place of a problem document. The ordinary route keeps those. */
  readonly errors?: {
    readonly schema: ErrorSchema;
    write(problem: RestProblem): NoInfer<Input<ErrorSchema>>;
    /** The status of `InvalidArguments`, such as 422. Default: 400. */
    readonly invalidStatus?: number;
  };
}
