import type { Api, Transport } from '@farcall/shared';
import { readersOf } from '@farcall/shared/internal';
import { API, type Client, type StreamOptions } from './core/client-types.js';
import { type PipelineOptions, pipeline } from './core/pipeline.js';
import { exchange, type HttpOptions } from './transports/http-exchange.js';

interface ClientOptions extends HttpOptions, PipelineOptions {
  /** Default: HTTP. Another transport takes its own `baseUrl`, `credentials` and `fetch`. */
  transport?: Transport;
}

/**
 * Makes a client: a plain object with one function for each function of the API.
 *
 * @example
 * const todos = createClient(todosApi, { baseUrl: 'http://localhost:3000' });
 * const all = await todos.getTodos();
 */
export function createClient<Contract extends Api<unknown>>(
  contract: Contract,
  options: ClientOptions = {},
): Client<Contract> {
  const api = contract as Api;
  const send = pipeline(options.transport ?? ((call) => exchange(options, call)), options);

  const entries = Object.entries(api.functions).map(([name, definition]) => {
    const bind = (bound: StreamOptions): unknown => {
      // Arguments beyond those declared are dropped, so that the function can be handed over as a callback.
      const detailed = (args: unknown[], own = bound) =>
        send({ api, name, definition, args: args.slice(0, definition.args.length) }, own);
      const call =
        definition.kind === 'stream'
          ? (...args: unknown[]) => readersOf(definition).readStream((own) => detailed(args, own), bound)
          : async (...args: unknown[]) => (await detailed(args)).value;
      return Object.assign(Object.defineProperty(call, 'name', { value: name }), {
        with: (more: StreamOptions) =>
          bind({ ...bound, ...more, headers: { ...bound.headers, ...more.headers } }),
        detailed: (...args: unknown[]) => detailed(args),
      });
    };
    return [name, bind({})];
  });
  return { ...Object.fromEntries(entries), [API]: () => api };
}
