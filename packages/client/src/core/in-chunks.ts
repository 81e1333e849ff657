interface ChunkOptions {
  /** Items in each call. Default: 500. */
  size?: number;
  /** Calls in flight at once. Default: 4. */
  concurrency?: number;
}

/**
 * Sends a long list as several calls, and gives each call's result in the order of the list. After a failure no
 * further chunk is started, and it rejects once those in flight have settled. Chunks that succeeded stay done.
 *
 * @example
 * const saved = (await inChunks(rows, todos.importTodos, { size: 200 })).flat();
 */
export async function inChunks<Item, Value>(
  items: readonly Item[],
  send: (chunk: Item[]) => PromiseLike<Value>,
  { size = 500, concurrency = 4 }: ChunkOptions = {},
): Promise<Value[]> {
  if (![size, concurrency].every((count) => Number.isInteger(count) && count > 0)) {
    throw new TypeError('size and concurrency must be whole numbers, 1 or more.');
  }
  const results: Value[] = [];
  const failures: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next * size < items.length && !failures.length) {
      const index = next++;
      try {
        results[index] = await send(items.slice(index * size, (index + 1) * size));
      } catch (error) {
        failures.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: concurrency }, work));
  if (failures.length) throw failures[0];
  return results;
}
