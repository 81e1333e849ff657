/**
 * A double click acts once. Its first half may take a row away, and the second would then land on the next row. Only
 * a checkbox that is still under the pointer takes both.
 */
export function ignoreSecondClicks(root: HTMLElement): void {
  let first: Element | null = null;
  function onClick(event: MouseEvent): void {
    const control = (event.target as Element).closest('button, input[type="checkbox"]');
    if (event.detail <= 1) first = control;
    else if (control && (control !== first || control.matches('button'))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }
  root.addEventListener('click', onClick, { capture: true });
}
