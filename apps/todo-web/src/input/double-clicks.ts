const DOUBLE_TAP_MS = 350;

/**
 * A double click acts once. Its first half may take a row away, and the second would then land on the next row. Only
 * a checkbox that is still under the pointer takes both.
 */
export function ignoreSecondClicks(root: HTMLElement): void {
  let first: Element | null = null;
  let lastAt = Number.NEGATIVE_INFINITY;
  function onClick(event: MouseEvent): void {
    const control = (event.target as Element).closest('button, input[type="checkbox"]');
    // Not every touch screen counts taps.
    const isQuickTap = matchMedia('(hover: none)').matches && event.timeStamp - lastAt < DOUBLE_TAP_MS;
    // A click that the keyboard or a form made has no count.
    if (event.detail === 0) return;
    lastAt = event.timeStamp;
    if (event.detail === 1 && !isQuickTap) first = control;
    else if (control && (control !== first || control.matches('button'))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }
  root.addEventListener('click', onClick, { capture: true });
}
