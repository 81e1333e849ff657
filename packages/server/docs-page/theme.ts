import { byId } from './dom.js';

const KEY = 'farcall-docs-theme';

/** The page follows the system's theme until its reader picks one. */
export function setUpTheme(): void {
  const button = byId('theme');
  let dark = matchMedia('(prefers-color-scheme: dark)').matches;
  const label = (): void => {
    button.textContent = dark ? 'Light' : 'Dark';
    button.ariaLabel = `${button.textContent} theme`;
  };
  const choose = (theme: string): void => {
    dark = theme === 'dark';
    document.documentElement.dataset.theme = theme;
    label();
  };
  const remembering = (use: () => void): void => {
    try {
      use();
    } catch {
      // Storage is blocked, so the choice lasts for this visit.
    }
  };
  label();
  remembering(() => localStorage[KEY] && choose(localStorage[KEY]));
  button.onclick = () => {
    choose(dark ? 'light' : 'dark');
    remembering(() => localStorage.setItem(KEY, dark ? 'dark' : 'light'));
  };
}
