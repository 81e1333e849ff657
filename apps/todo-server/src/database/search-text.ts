/**
 * The `search` column, as format 003 defines it. Servers of that format look in it, so it is written for as long as one
 * may run beside this one. It must never change.
 */
export const searchTextOf003 = (title: string, description: string | null): string =>
  `${title}\n${description ?? ''}`
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ς', 'σ')
    .normalize('NFC');
