import { byId } from './dom.js';

/** Shows only the entries that hold every word typed. Enter goes to the first. */
export function setUpSearch(): void {
  const input = byId<HTMLInputElement>('search');
  const links = new Map(
    [...document.querySelectorAll<HTMLAnchorElement>('nav li a')].map((link) => [
      decodeURIComponent(link.hash.slice(1)),
      link,
    ]),
  );
  const entries = [...document.querySelectorAll<HTMLElement>('.entry')].map((entry) => ({
    entry,
    link: links.get(entry.id),
    text: `${entry.id} ${entry.textContent}`.toLowerCase(),
  }));
  const groups = [...document.querySelectorAll<HTMLElement>('.group')];

  function filter(): void {
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const { entry, link, text } of entries) {
      entry.hidden = !words.every((word) => text.includes(word));
      link?.parentElement?.toggleAttribute('hidden', entry.hidden);
    }
    for (const group of groups)
      group.hidden = words.length > 0 && !group.querySelector(':is(.entry, li):not([hidden])');
    const count = entries.filter(({ entry }) => !entry.hidden).length;
    const found = count
      ? `${count} of ${entries.length} entries match.`
      : `Nothing matches “${input.value}”.`;
    byId('found').textContent = words.length ? found : '';
  }
  const clear = (): void => {
    input.value = '';
    filter();
  };

  input.oninput = () => {
    filter();
    scrollTo(0, 0);
  };
  input.onkeydown = ({ key }) => {
    if (key === 'Escape') clear();
    if (key === 'Enter') entries.find(({ entry }) => !entry.hidden)?.link?.click();
  };
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || (event.target as Element).closest('input, textarea, select')) return;
    event.preventDefault();
    input.focus();
  });
  // A link may lead to an entry that the search has hidden.
  addEventListener('hashchange', () => {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    if (!target?.closest('[hidden]')) return;
    clear();
    target.scrollIntoView();
  });
}
