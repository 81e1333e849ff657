import type { PageFunction } from '../src/docs/page-data.js';
import type { NamedTypes } from '../src/model/model.js';
import { callerFields, type Keyring } from './credentials.js';
import { curlSnippet } from './curl.js';
import { element, note } from './dom.js';
import { type Draft, Unsendable, type Way } from './draft.js';
import { type ArgumentFields, argumentFields } from './form/arguments.js';
import { issuesIn } from './issues.js';
import { send } from './send.js';
import { clientSnippet } from './snippets.js';

/** What every form of the page has in common. */
interface Page {
  readonly types: NamedTypes;
  readonly baseUrl: string;
  readonly keyring: Keyring;
}

/** By the words that offer each. The first is the usual one. */
function waysOf({ rest, ordinary }: PageFunction): [string, Way][] {
  const ways: [string, Way][] = [];
  if (rest) ways.push([`${rest.method} ${rest.path}`, { rest }]);
  if (rest?.form) ways.push([`${rest.method} ${rest.path}, as a form`, { rest, asForm: true }]);
  if (ordinary) ways.push([`POST ${ordinary.path}`, { path: ordinary.path }]);
  return ways;
}

const menuOf = (ariaLabel: string, texts: string[]): HTMLSelectElement =>
  element('select', { ariaLabel, hidden: texts.length < 2 }, ...texts.map((text) => new Option(text)));

const button = (label: string, onclick: () => unknown): HTMLButtonElement =>
  element('button', { type: 'button', onclick }, label);

/** A page that is served over plain HTTP has no clipboard. */
async function copyToClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** One function's form. It runs one call at a time, so the answer on screen is always that of the last. */
class TryIt {
  readonly form: HTMLFormElement;
  readonly #ways: [string, Way][];
  readonly #route: HTMLSelectElement;
  readonly #caller: ReturnType<typeof callerFields>;
  readonly #inputs = element('div', { className: 'inputs' });
  readonly #send = element('button', { className: 'primary' }, 'Send');
  readonly #stop = button('Stop', () => this.#running?.abort());
  readonly #snippet = element('div', { className: 'snippet' });
  readonly #outdated = note('The form has changed since this call.');
  readonly #answer = element('div', { className: 'answer' });
  #fields: ArgumentFields;
  #running: AbortController | undefined;

  constructor(
    private readonly id: string,
    private readonly target: PageFunction,
    private readonly page: Page,
  ) {
    this.#ways = waysOf(target);
    this.#route = menuOf(
      'Route',
      this.#ways.map(([text]) => text),
    );
    this.#caller = callerFields(id, target.schemes, page.keyring);
    this.#fields = this.#fieldsFrom(0);
    const examples = menuOf(
      'Example',
      target.examples.map(({ description }, index) => description ?? `Example ${index + 1}`),
    );
    examples.onchange = () => {
      this.#fields = this.#fieldsFrom(examples.selectedIndex);
    };

    const buttons = element(
      'div',
      { className: 'buttons' },
      this.#send,
      button('Copy as curl', () => this.#copy(curlSnippet)),
    );
    const { ordinary } = target;
    if (ordinary)
      buttons.append(
        button('Copy as client call', () => this.#copy((draft) => clientSnippet(draft, ordinary.contract))),
      );
    buttons.append(this.#stop);
    this.#stop.hidden = true;
    this.#outdated.hidden = true;
    // A quick answer can come between the two clicks of a double click.
    this.#send.onclick = (event) => {
      if (event.detail > 1) event.preventDefault();
    };

    const parts = [
      this.#route,
      examples,
      this.#inputs,
      this.#caller.row,
      buttons,
      this.#snippet,
      this.#outdated,
      this.#answer,
    ];
    this.form = element('form', {}, ...parts);
    this.form.onsubmit = (event) => {
      event.preventDefault();
      if (!this.#running) void this.#call();
    };
    this.form.onkeydown = (event) => this.#onKey(event);
    this.form.oninput = () => {
      this.#snippet.replaceChildren();
      this.#outdated.hidden = !this.#answer.hasChildNodes();
    };
  }

  #fieldsFrom(example: number): ArgumentFields {
    const start = JSON.parse(this.target.examples[example]?.json ?? '[]');
    const fields = argumentFields(this.id, this.target, this.page.types, start);
    this.#inputs.replaceChildren(...fields.rows);
    return fields;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    const isShortcut = event.ctrlKey || event.metaKey;
    // A key that is held down sends once.
    if (isShortcut || (event.repeat && !(event.target instanceof HTMLTextAreaElement)))
      event.preventDefault();
    if (isShortcut && !event.repeat) this.form.requestSubmit();
  }

  /** Where the form does not make a call, its fields say why. */
  async #withDraft(use: (draft: Draft) => Promise<void>): Promise<void> {
    for (const issue of this.form.querySelectorAll('.issue')) issue.replaceChildren();
    for (const control of this.form.querySelectorAll('[aria-invalid]')) control.ariaInvalid = null;
    const [values, caller] = [this.#fields.read(), this.#caller.read()];
    const way = this.#ways[this.#route.selectedIndex]?.[1];
    const { types, baseUrl } = this.page;
    try {
      if (values && caller && way)
        return await use({ target: this.target, types, baseUrl, way, ...values, ...caller });
    } catch (error) {
      if (!(error instanceof Unsendable)) throw error;
      const { ordinary } = this.target;
      const advice = ordinary ? ` The route POST ${ordinary.path} carries any value.` : '';
      this.#fields.showIssue({ path: error.path, message: error.message + advice });
    }
    const field = this.form.querySelector('.issue:not(:empty)')?.parentElement;
    const control =
      field?.querySelector<HTMLElement>('[aria-invalid]') ?? field?.querySelector('select, button');
    control?.focus();
  }

  async #call(): Promise<void> {
    this.#answer.replaceChildren();
    this.#snippet.replaceChildren();
    this.#outdated.hidden = true;
    const running = new AbortController();
    this.#setRunning(running);
    try {
      await this.#withDraft(async (draft) => {
        const answer = await send(draft, this.#answer, running.signal);
        // After an edit, an issue's path may lead to another field than the one that was sent.
        if (!answer || !this.#outdated.hidden) return;
        for (const issue of issuesIn(answer, draft)) this.#fields.showIssue(issue);
      });
    } finally {
      this.#setRunning(undefined);
    }
  }

  #setRunning(running: AbortController | undefined): void {
    this.#running = running;
    if (document.activeElement === this.#stop) this.#send.focus();
    // A button that is really disabled would lose the focus.
    this.#send.ariaDisabled = running ? 'true' : null;
    this.#stop.hidden = !running;
  }

  #copy(write: (draft: Draft) => string): Promise<void> {
    this.#snippet.replaceChildren();
    return this.#withDraft(async (draft) => {
      const text = write(draft);
      const status = element('p', { role: 'status' });
      this.#snippet.replaceChildren(status, element('pre', { tabIndex: 0 }, text));
      const variables = draft.credentials.map(({ variable }) => variable).join(' and ');
      const needs = variables && ` It reads ${variables} from the environment.`;
      status.textContent = ((await copyToClipboard(text)) ? 'Copied.' : 'Select this and copy it.') + needs;
    });
  }
}

/** `id` is that of the function's section, and starts the id of each control. */
export const tryItForm = (id: string, target: PageFunction, page: Page): HTMLElement =>
  new TryIt(encodeURIComponent(id), target, page).form;
