import { RpcError } from '@farcall/shared';
import { sleep } from '@farcall/shared/internal';
import { logError } from '../core/failure.js';
import type { ServerMiddleware } from '../core/run-middleware.js';
import { failAsUnrecorded, type KeyedCall } from './keyed-call.js';
import { Outcomes, outcomeUnknown } from './outcomes.js';
import type { Claim, IdempotencyStore } from './store.js';

type Claimed = Extract<Claim, { state: 'claimed' }>;

/**
 * Guards a call with a store that stands apart from the call's own writes. The key is claimed just before the
 * handler, and held through repeated attempts. What the outermost middleware lets out is remembered.
 */
export function rememberAfterSettling(
  keyed: KeyedCall,
  store: IdempotencyStore,
  chain: readonly ServerMiddleware[],
): ServerMiddleware[] {
  const { call } = keyed;
  const outcomes = new Outcomes(call);
  let claim: Claimed | undefined;

  async function remember(): Promise<void> {
    const { outcome, log, requestId, endpoint } = call;
    if (!claim || !outcome) return;
    // The work is done, so its caller is told even if a repeat could not be.
    await claim.finish(outcomes.textOf(outcome)).catch((err: unknown) => {
      logError(log, { err, requestId }, `${endpoint.label} ran, but its outcome was not stored`);
    });
  }
  call.onSettled(remember);

  const claimKey: ServerMiddleware = async (_call, next) => {
    if (!claim) {
      const found = await claimOrOutcome(keyed, store);
      if (typeof found === 'string') return outcomes.replay(found);
      claim = found;
      if (call.outcome) {
        await remember();
        throw new RpcError('Aborted', { message: 'Middleware ended the call before its handler ran.' });
      }
    }
    return outcomes.runHandler(next);
  };
  return [(_call, next) => outcomes.keepingReplay(next), ...chain, claimKey];
}

/** Claims the key, or gives the outcome of the call that has it, waiting if need be. */
async function claimOrOutcome(keyed: KeyedCall, store: IdempotencyStore): Promise<Claimed | string> {
  const { lifetime } = keyed.call;
  const fingerprint = await keyed.prepare();
  for (let pauseMs = 5; ; pauseMs = Math.min(pauseMs * 2, 250)) {
    const claim = await store.claim(keyed.key, fingerprint).catch(failAsUnrecorded);
    if (claim.state === 'claimed') return claim;
    keyed.requireSameAs(claim.fingerprint);
    if (claim.state === 'done') return claim.outcome;
    if (claim.state === 'lost')
      throw outcomeUnknown('The server that ran this call stopped before it had an outcome.');
    await sleep(pauseMs, lifetime.signal);
    lifetime.throwIfCallerIsGone();
  }
}
