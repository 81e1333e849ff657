/** Makes an element. A child that is a string becomes text, and never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
  document.getElementById(id) as Found;

export const isBox = (node: Element): node is HTMLTextAreaElement | HTMLInputElement =>
  node instanceof HTMLTextAreaElement || node instanceof HTMLInputElement;

export const note = (text: string): HTMLElement => element('p', { className: 'optional' }, text);
