import { createStore, type StoreApi } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';

const reviver = (key: string, value: unknown): unknown =>
  (key === 'createdAt' || key === 'updatedAt') && typeof value === 'string' ? new Date(value) : value;

/** State that belongs to this tab, and outlasts a reload. */
export function tabStore<State extends object>(name: string, initial: State): StoreApi<State> {
  const storage = createJSONStorage<State>(() => sessionStorage, { reviver });
  return createStore(persist(() => initial, { name: `todo.${name}`, version: 1, storage }));
}
