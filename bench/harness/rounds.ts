/** Measures each entrant once in every round. The order turns, so that a slow spell falls on all alike. */
export async function interleaved<Entrant, Figure>(
  entrants: readonly Entrant[],
  measure: (entrant: Entrant) => Promise<Figure>,
  rounds = 5,
): Promise<Figure[][]> {
  const figures = entrants.map((): Figure[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const index = (round + turn) % entrants.length;
      figures[index]?.push(await measure(entrants[index] as Entrant));
    }
  }
  return figures;
}

export function median(figures: readonly number[] = []): number {
  return figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)] ?? Number.NaN;
}

/** Half the distance between the lowest and the highest figure, as a share of the median. */
export const spread = (figures: readonly number[]): number =>
  (Math.max(...figures) - Math.min(...figures)) / 2 / median(figures);

export async function timeMs(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Keeps `inFlight` calls going for a while, and gives the calls that were answered in a second. */
export async function callsPerSecond(
  call: () => Promise<unknown>,
  inFlight: number,
  seconds: number,
): Promise<number> {
  const end = performance.now() + seconds * 1000;
  let calls = 0;
  const caller = async (): Promise<void> => {
    for (; performance.now() < end; calls++) await call();
  };
  const ms = await timeMs(() => Promise.all(Array.from({ length: inFlight }, caller)));
  return (calls / ms) * 1000;
}

export async function medianMs(work: () => Promise<unknown>): Promise<number> {
  return median((await interleaved([work], timeMs))[0]);
}
