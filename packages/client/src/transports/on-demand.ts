// The code for streams and for files is in chunks of its own, so that a page with neither does not carry it.
import { type Api, RpcError } from '@farcall/shared';
import { markReceived, returnsFile, takesFiles } from '@farcall/shared/internal';
import { STREAM_CODE, type StreamExtras } from '../streams/stream-extras.js';

/** Not `Network`, which would be tried again: a chunk that a deploy has removed does not come back. */
function failToLoad(cause: unknown): never {
  const message = 'The code for streams or files could not be loaded. Reload the page.';
  throw markReceived(new RpcError('BadRequest', { message, cause }));
}

export const loadFileCode = () => import('./files.js').catch(failToLoad);

/** `carrier` is a stream's options, or its call. */
export async function loadStreamCode(carrier: object) {
  const given = (carrier as StreamExtras)[STREAM_CODE];
  return given ?? (await import('../streams/stream-code-chunk.js').catch(failToLoad)).streamCode;
}

/** In a page, loads what an API will need now, before a deploy can remove it. A failure is reported by the call that needs it. */
export function preloadFor(api: Api): void {
  if (!globalThis.document) return;
  const definitions = Object.values(api.functions);
  if (definitions.some(({ kind }) => kind === 'stream')) loadStreamCode({}).catch(() => {});
  if (definitions.some(takesFiles) || definitions.some(returnsFile)) loadFileCode().catch(() => {});
}
