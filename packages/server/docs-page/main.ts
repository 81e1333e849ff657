import type { PageData } from '../src/docs/page-data.js';
import { Keyring } from './credentials.js';
import { byId } from './dom.js';
import { setUpSearch } from './search.js';
import { followScroll } from './sidebar.js';
import { setUpTheme } from './theme.js';
import { tryItForm } from './try-it.js';

const data: PageData = JSON.parse(byId('page-data').textContent ?? '');
const baseUrl = import.meta.url.split('/').slice(0, -data.path.split('/').length).join('/');

setUpTheme();
setUpSearch();
followScroll();

const menu = byId('menu');
const showMenu = (shown: boolean): void => {
  menu.ariaExpanded = `${shown}`;
  document.body.classList.toggle('menu-open', shown);
};
menu.onclick = () => showMenu(menu.ariaExpanded !== 'true');
byId('contents').onclick = () => showMenu(false);

const keyring = new Keyring(data.schemes);

// Each form is made when it is first opened, which keeps a page of many functions quick.
document.addEventListener(
  'toggle',
  ({ target }) => {
    if (!(target instanceof HTMLDetailsElement) || !target.matches('.try') || target.children.length > 1)
      return;
    const id = target.closest('article')?.id ?? '';
    const described = data.functions[id];
    if (described) target.append(tryItForm(id, described, { types: data.types, baseUrl, keyring }));
  },
  true,
);
