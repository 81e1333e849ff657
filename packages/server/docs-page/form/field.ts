import { exactJson } from '../../src/docs/exact-json.js';
import type { NamedTypes, Type } from '../../src/model/model.js';
import { optionsOf, resolve, whenPresent } from '../../src/model/read-model.js';
import { typeText } from '../../src/model/type-text.js';
import { shortened } from '../../src/text/shortened.js';
import { element, isBox } from '../dom.js';
import { AS_JSON, type Choice, choiceFor, choicesOf, hasBox, LEFT_OUT } from './choices.js';
import { type Builder, type Editor, type Field, Mistake, type Reading, type Slot } from './editor.js';

/** What an empty box stands for, where that is a value. */
const EMPTY_VALUES: Partial<Record<Type['kind'], string>> = { string: '"" (empty text)', bytes: 'no bytes' };
const FORMS: Partial<Record<Type['kind'], string>> = { date: 'such as 2026-01-31T10:00:00Z', any: 'JSON' };

function hintOf(declared: Type, types: NamedTypes): string {
  const type = whenPresent(declared);
  const forms = optionsOf(type, types).flatMap(
    ({ kind, format }) => (kind === 'bytes' ? 'in base64' : kind === 'string' && format) || [],
  );
  return [typeText(type, types), ...forms].join(', ');
}

/** A label, a menu of the kinds of value that the schema allows here, and the editor of the chosen one. */
export class ChoiceField implements Field {
  readonly row: HTMLElement;
  readonly head: HTMLElement;
  readonly #name = element('code');
  readonly #label: HTMLLabelElement;
  readonly #menu: HTMLSelectElement;
  readonly #body = element('div');
  readonly #issue: HTMLElement;
  readonly #choices: Choice[];
  /** Where there is only one box, it stays in view while the value is left out or null, and typing chooses it. */
  readonly #soleBox: Choice | undefined;
  /** They are kept, so that a look at another choice loses nothing. */
  readonly #editors = new Map<Choice, Editor>();
  #chosen: Choice | undefined;

  constructor(
    private readonly id: string,
    name: string,
    private readonly slot: Slot,
    data: unknown,
    private readonly builder: Builder,
  ) {
    const { choices, first } = choicesOf(slot, data, builder);
    const [only, another] = choices.filter(({ member }) => member);
    this.#choices = choices;
    this.#soleBox = only && !another && hasBox(only, builder.types) ? only : undefined;

    const hint = element('span', { className: 'optional' }, hintOf(slot.type, builder.types));
    this.#label = element('label', { id: `${id}-label`, htmlFor: id }, this.#name, ' ', hint);
    this.#issue = element('p', { className: 'issue', id: `${id}-issue` });
    this.#menu = element('select', {}, ...choices.map(({ label }) => new Option(label)));
    this.#menu.onchange = () => this.#switchTo(choices[this.#menu.selectedIndex]);
    this.head = element('div', { className: 'head' }, this.#label);
    this.row = element('div', { className: 'field' }, this.head, this.#body, this.#issue);

    if (this.#isMenuAlone) this.#body.append(this.#labelled(this.#menu));
    else if (choices.length > 1) this.head.append(this.#menu);
    this.rename(name);
    if (first?.edit) this.#editorOf(first, data);
    this.#show(first ?? this.#soleBox);
  }

  get #isMenuAlone(): boolean {
    return !this.#choices.some(({ edit }) => edit);
  }

  rename(name: string): void {
    this.#name.textContent = name;
    if (!this.#isMenuAlone) this.#menu.ariaLabel = `Kind of ${name}`;
  }

  read(reading: Reading): unknown {
    const chosen = this.#chosen;
    try {
      if (!chosen) throw new Mistake('Choose one.');
      return chosen.edit ? this.#editorOf(chosen).read(reading) : chosen.constant;
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      reading.mistakes.push({ field: this, message: error.message });
      return undefined;
    }
  }

  showIssue(path: readonly unknown[], message: string): void {
    const editor = this.#chosen && this.#editors.get(this.#chosen);
    const inner = path.length ? editor?.fieldAt?.(path[0]) : undefined;
    if (inner) {
      inner.showIssue(path.slice(1), message);
      return;
    }
    const text = path.length ? `${path.join('.')}: ${message}` : message;
    this.#issue.textContent = [this.#issue.textContent, text].filter(Boolean).join('\n');
    const control = this.#body.firstElementChild ?? this.#menu;
    if (!control.matches('.fields')) control.ariaInvalid = 'true';
  }

  #labelled(node: HTMLElement): HTMLElement {
    node.id = this.id;
    node.setAttribute('aria-labelledby', this.#label.id);
    node.setAttribute('aria-describedby', this.#issue.id);
    return node;
  }

  /** With `data`, the editor is made anew. */
  #editorOf(choice: Choice, data?: unknown): Editor {
    const known = this.#editors.get(choice);
    if (known && data === undefined) return known;
    const editor = choice.edit?.(data) as Editor;
    const node = this.#labelled(editor.node);
    if (choice === this.#soleBox && isBox(node)) node.oninput = () => this.#show(this.#meantBy(node.value));
    this.#editors.set(choice, editor);
    return editor;
  }

  /** To empty a box leaves its value out, unless empty is a value. */
  #meantBy(text: string): Choice | undefined {
    const kind = this.#soleBox?.member?.type.kind ?? 'any';
    const isLeftOut = !text && !EMPTY_VALUES[kind] && this.#choices.includes(LEFT_OUT);
    return isLeftOut ? LEFT_OUT : this.#soleBox;
  }

  /** The value goes along to JSON, and back from there if it fits. */
  #switchTo(choice: Choice | undefined): void {
    const reading: Reading = { files: new Map(), mistakes: [] };
    const data = this.read(reading);
    const goesAlong =
      choice === AS_JSON ||
      (this.#chosen === AS_JSON && choice && choiceFor(data, [choice], this.builder.types));
    if (choice?.edit && goesAlong && !reading.mistakes.length) this.#editorOf(choice, data);
    this.#show(choice);
  }

  #show(choice: Choice | undefined): void {
    this.#chosen = choice;
    this.#menu.selectedIndex = choice ? this.#choices.indexOf(choice) : -1;
    if (this.#isMenuAlone) return;
    const shown = choice?.edit ? choice : this.#soleBox;
    const node = shown && this.#editorOf(shown).node;
    if (node !== this.#body.firstElementChild) this.#body.replaceChildren(...(node ? [node] : []));
    // With no editor in view, the menu is all that an issue can be told at.
    if (node) this.#menu.removeAttribute('aria-describedby');
    else this.#menu.setAttribute('aria-describedby', this.#issue.id);
    if (!choice || !node || !isBox(node)) return;
    if (!choice.edit) node.value = '';
    node.placeholder = this.#placeholderOf(choice);
  }

  #placeholderOf(choice: Choice): string {
    const kind = choice.member?.type.kind ?? 'any';
    if (choice.edit) return EMPTY_VALUES[kind] ?? FORMS[kind] ?? '';
    const usual = resolve(this.slot.type, this.builder.types).default;
    if (choice !== LEFT_OUT || usual === undefined) return choice.label;
    return `left out, so ${shortened(exactJson(usual))}`;
  }
}
