// The rule of search, for the server and for a page that shows a todo before the server has it.

/** Letters that Unicode does not split into a plain letter and an accent, and the quotes that a phone types. */
const PLAIN_FORMS: Record<string, string> = {
  ae: 'æ',
  b: 'ƀɓ',
  c: 'ƈȼ',
  d: 'đðɖɗ',
  e: 'ǝəɛɇ',
  f: 'ƒ',
  g: 'ǥɠ',
  h: 'ħ',
  i: 'ɨ',
  j: 'ɉ',
  k: 'ƙĸ',
  l: 'łƚ',
  n: 'ŋɲ',
  o: 'øɔɵ',
  oe: 'œ',
  p: 'ƥ',
  r: 'ɍ',
  t: 'ŧƭʈ',
  th: 'þ',
  u: 'ʉ',
  v: 'ʋ',
  y: 'ƴɏ',
  z: 'ƶȥ',
  // A Greek sigma has another lower case at the end of a word, which the end of a search need not be.
  σ: 'ς',
  "'": '‘’ʼ',
  '"': '“”„',
};

const PLAIN_FORM_OF = new Map(
  Object.entries(PLAIN_FORMS).flatMap(([plain, letters]) => [...letters].map((letter) => [letter, plain])),
);

/**
 * Text with no accents, and in one case. Going through upper case makes "ß" into "ss", and "ı" into "i". The server
 * stores this, so a change needs a migration that sets `words_version` to 0.
 */
const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/\P{ASCII}/gu, (letter) => PLAIN_FORM_OF.get(letter) ?? letter)
    .normalize('NFC');

/** The text of a todo in which a search looks. */
export const searchTextOf = (title: string, description?: string | null): string =>
  folded(`${title}\n${description ?? ''}`);

/** What that text must contain: each of these, in any order, also as a part of a longer word. */
export const searchWords = (search = ''): string[] => [...new Set(folded(search).match(/\S+/g))];

export function matchesSearch(
  todo: { title: string; description?: string | null },
  search?: string,
): boolean {
  const text = searchTextOf(todo.title, todo.description);
  return searchWords(search).every((word) => text.includes(word));
}
