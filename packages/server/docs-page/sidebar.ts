import { byId } from './dom.js';

/** The sidebar's links, by the id of what each leads to. */
export const sidebarLinks = (): Map<string, HTMLAnchorElement> =>
  new Map(
    [...byId('contents').querySelectorAll('a')].map((link) => [decodeURIComponent(link.hash.slice(1)), link]),
  );

/** How far below the page's header a section may start and still count as the one being read, in pixels. */
const READING_LINE = 40;

/** Marks the link of what is being read, and keeps it in view. */
export function followScroll(): void {
  const sidebar = byId('contents');
  const links = sidebarLinks();
  let current: HTMLAnchorElement | undefined;

  function linkOfSectionAtTop(): HTMLAnchorElement | undefined {
    const line = (document.querySelector('.top')?.getBoundingClientRect().bottom ?? 0) + READING_LINE;
    const sections = [...document.querySelectorAll('main :is(.group, .entry):not([hidden])')];
    const atTop = sections.findLast((section) => section.getBoundingClientRect().top <= line);
    return atTop && links.get(atTop.id);
  }

  // Not by `scrollIntoView`, which would also move the place from which Tab goes on.
  function reveal(): void {
    if (!current) return;
    const frame = sidebar.getBoundingClientRect();
    const { top, bottom } = current.getBoundingClientRect();
    if (top < frame.top || bottom > frame.bottom) sidebar.scrollTop += top - frame.top - frame.height / 2;
  }

  function follow(): void {
    const link = linkOfSectionAtTop();
    if (link === current) return;
    current?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'location');
    current = link;
    if (link) reveal();
    else sidebar.scrollTop = 0;
  }

  addEventListener('scroll', follow);
  // A search changes the page's height. On a narrow screen the sidebar has no size until it is opened.
  new ResizeObserver(follow).observe(byId('main'));
  new ResizeObserver(reveal).observe(sidebar);
}
