import { byId } from './dom.js';
import { sidebarLinks } from './sidebar.js';

/** That of an entry whose name does not fit. */
const NO_RANK = 4;

/** How well a search fits an entry's name, such as `Todos.addTodo` or `type:Todo`. Lower is better. */
function rankOf(id: string, ownName: string, words: string[]): number {
  const joined = words.join('');
  const fits = [
    ownName === joined || id === joined,
    ownName.startsWith(joined),
    words.every((word) => ownName.includes(word)),
    words.every((word) => id.includes(word)),
  ];
  return fits.includes(true) ? fits.indexOf(true) : NO_RANK;
}

/** Gives a function that sorts these siblings in their place. Those of one rank keep their first order. */
function sorterOf(siblings: Element[]): (ranks: Map<Element, number>) => void {
  const end = siblings.at(-1)?.nextSibling ?? null;
  let shown = siblings;
  return (ranks) => {
    const sorted = siblings.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
    if (sorted.every((sibling, index) => sibling === shown[index])) return;
    for (const sibling of sorted) sibling.parentNode?.insertBefore(sibling, end);
    shown = sorted;
  };
}

/** Shows only the entries that hold every word typed, with matches on the name first. Enter goes to the first. */
export function setUpSearch(): void {
  const input = byId<HTMLInputElement>('search');
  const links = sidebarLinks();
  const entries = [...document.querySelectorAll<HTMLElement>('.entry')].map((entry) => ({
    entry,
    item: links.get(entry.id)?.parentElement,
    name: entry.querySelector('h3')?.textContent?.toLowerCase() ?? '',
    text: `${entry.id} ${entry.textContent}`.toLowerCase(),
  }));
  const groups = [...document.querySelectorAll<HTMLElement>('.group')];
  const membersOf = (parent: Element): Element[] => [...parent.querySelectorAll('.entry, nav li')];
  const sorters = [
    ...groups.map(membersOf),
    ...['main', 'contents'].map((id) => groups.filter((group) => byId(id).contains(group))),
  ].map(sorterOf);

  function filter(): void {
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    const ranks = new Map<Element, number>();
    for (const { entry, item, name, text } of entries) {
      const isFound = words.every((word) => text.includes(word));
      const rank = isFound && words.length ? rankOf(entry.id.toLowerCase(), name, words) : NO_RANK;
      for (const element of item ? [entry, item] : [entry]) {
        element.hidden = !isFound;
        ranks.set(element, rank);
      }
    }
    for (const group of groups) {
      const found = membersOf(group).filter((member) => !member.hasAttribute('hidden'));
      group.hidden = words.length > 0 && !found.length;
      ranks.set(group, Math.min(NO_RANK, ...found.map((member) => ranks.get(member) ?? NO_RANK)));
    }
    for (const sort of sorters) sort(ranks);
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
    if (key === 'Enter') document.querySelector<HTMLElement>('nav li:not([hidden]) a')?.click();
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
