/**
 * Text as it is searched: with no accents, and in one case. Going through upper case makes "ß" into "ss". A change
 * here needs a migration that folds the stored text again.
 */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    // A Greek sigma has another lower case at the end of a word, which the end of a search need not be.
    .replaceAll('ς', 'σ')
    .normalize('NFC');

export const searchTextOf = (title: string, description: string | null): string =>
  folded(`${title}\n${description ?? ''}`);
