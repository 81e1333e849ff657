import { mistakeIn } from '@farcall/shared/internal';
import type { PipelineOptions } from './pipeline.js';

const OPTIONS = ['baseUrl', 'headers', 'timeoutMs', 'middleware', 'credentials', 'fetch', 'transport'];
const INSTEAD = { url: 'baseUrl', timeout: 'timeoutMs', links: 'middleware' };

/** Our functions that make middleware or a transport. What they make takes more parameters, or has no such name. */
const MAKERS =
  /^(retry|bearer|cache|throttle|logCalls|metrics|tracing|(http|batch|webSocket|port|electron)Transport)$/;

type Options = PipelineOptions & { transport?: unknown };

const takesNothing = (value: unknown): value is () => unknown => typeof value === 'function' && !value.length;

function mistakeOf(options: Options): string | undefined {
  if (typeof options !== 'object') return 'write { baseUrl }';
  const { middleware = [], transport } = options;
  if (!Array.isArray(middleware) || middleware.some((each) => typeof each !== 'function'))
    return 'middleware is a list of functions';
  // A transport takes one parameter, and a middleware two.
  const uncalled = [
    ...middleware.filter(({ length }) => length < 2),
    ...[transport].filter(takesNothing),
  ].find((each) => MAKERS.test(each.name));
  return uncalled ? `write ${uncalled.name}(…), not ${uncalled.name}` : mistakeIn(options, OPTIONS, INSTEAD);
}

/** Refuses what the types would have, for a caller in JavaScript. */
export function checkOptions(options: Options): void {
  const mistake = mistakeOf(options);
  if (mistake) throw new TypeError(`createClient: ${mistake}.`);
}
