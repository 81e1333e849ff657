import { at } from './codec-error.js';

/** Replaces each item of an array or an object, in place. */
export function replaceItems<Container extends object>(
  items: Container,
  step: (item: unknown, key: string | number) => unknown,
): Container {
  if (Array.isArray(items)) {
    for (let key = 0; key < items.length; key++) items[key] = at(key, step, items[key], key);
  } else {
    for (const key of Object.keys(items))
      items[key as never] = at(key, step, items[key as never], key) as never;
  }
  return items;
}
