const CONTROLS = ':is(button, input, summary):not([hidden], [inert] *)';

/** The control of a part of the page that the keyboard should go on from. */
function entryOf(part: Element | null | undefined): HTMLElement | null | undefined {
  if (part?.matches(CONTROLS)) return part as HTMLElement;
  const choices = ['[data-entry="current"]', '[data-entry]', CONTROLS];
  return choices.map((choice) => part?.querySelector<HTMLElement>(choice)).find(Boolean);
}

/** An element's surroundings, the nearest first: at each level itself, and what follows and precedes it. */
function surroundingsOf(element: Element | null): (Element | null)[] {
  if (!element) return [];
  const level = [element, element.nextElementSibling, element.previousElementSibling];
  return [...level, ...surroundingsOf(element.parentElement)];
}

const bringsUpKeyboard = (control: Element): boolean =>
  control.matches('input:not([type="checkbox"])') && matchMedia('(hover: none)').matches;

/** When the focused control is removed, a browser drops the focus. This hands it to the nearest one that is left. */
export function keepFocus(root: HTMLElement): void {
  let surroundings: (Element | null)[] = [];
  root.addEventListener('focusin', ({ target }) => {
    surroundings = surroundingsOf(target as Element);
  });
  new MutationObserver(() => {
    const [focused] = surroundings;
    if (!focused || focused.isConnected || document.activeElement !== document.body) return;
    const next = surroundings.map((part) => part?.isConnected && entryOf(part)).find(Boolean);
    surroundings = [];
    if (next && !bringsUpKeyboard(next)) next.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}

/** A `ref` for the first field of a form that has taken the place of the focused control. It takes no focus from another. */
export function takeDroppedFocus(input: HTMLElement | null): void {
  if (document.activeElement === document.body) input?.focus();
}
