import { RpcError } from '@farcall/shared';
import { type Decoding, fail } from '@farcall/shared/internal';

/** An empty set is three bytes of JSON, and some hundreds of the heap once it is decoded and parsed. */
const BYTES_FOR_A_COLLECTION = 16;

/** The engine hashes a bigint by its lowest 64 bits, so keys that share them take quadratic time. */
const MOST_ALIKE_BIGINTS = 100;

/** The decoding of one call's arguments, which bounds what they may grow to. */
export class CallDecoding implements Decoding {
  #collections = 0;

  constructor(
    readonly files: Decoding['files'],
    private readonly bodyBytes: number,
  ) {}

  beforeCollection(keys: readonly unknown[]): void {
    const most = Math.max(1000, Math.floor(this.bodyBytes / BYTES_FOR_A_COLLECTION));
    if (++this.#collections > most) {
      throw new RpcError('PayloadTooLarge', {
        message: `The arguments hold more than ${most} sets, maps and byte arrays, one for every ${BYTES_FOR_A_COLLECTION} of limits.bodyBytes.`,
      });
    }
    if (keys.length > MOST_ALIKE_BIGINTS) refuseAlikeBigInts(keys);
  }
}

function refuseAlikeBigInts(keys: readonly unknown[]): void {
  const counts = new Map<bigint, number>();
  for (const key of keys) {
    if (typeof key !== 'bigint') continue;
    const magnitude = key < 0n ? -key : key;
    const low = BigInt.asUintN(64, magnitude);
    if (low === magnitude) continue;
    const count = (counts.get(low) ?? 0) + 1;
    if (count > MOST_ALIKE_BIGINTS)
      fail(`at most ${MOST_ALIKE_BIGINTS} bigints of a set or a map may share their lowest 64 bits`);
    counts.set(low, count);
  }
}
