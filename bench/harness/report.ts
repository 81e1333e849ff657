import { readFileSync, writeFileSync } from 'node:fs';
import { median, spread } from './rounds.ts';

/** What a measure found. */
export interface Report {
  markdown: string;
  /** Pictures that the Markdown shows, by file name. */
  images?: Record<string, string>;
}

export const number = (value: number, decimals = 0): string =>
  value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

export const mebibytes = (bytes: number): string => `${number(bytes / 2 ** 20, 1)} MiB`;

export const withSpread = (figures: readonly number[] = [], decimals = 0, unit = ''): string =>
  `${number(median(figures), decimals)}${unit} ±${number(spread(figures) * 100)}%`;

/**
 * The median of the ratios within each round, since the machine's speed drifts from one round to the next. The
 * interval holds the true median with a chance of at least 90%, whatever the distribution.
 */
export function ratio(ours: readonly number[] = [], theirs: readonly number[] = []): string {
  const ratios = ours.map((figure, round) => figure / (theirs[round] ?? Number.NaN)).sort((a, b) => a - b);
  const outside = Math.max(0, Math.floor(ratios.length / 2 - 0.98 * Math.sqrt(ratios.length)));
  const [low = Number.NaN, high = Number.NaN] = [ratios[outside], ratios.at(-1 - outside)];
  return `${number(median(ratios), 2)}× (${number(low, 2)}–${number(high, 2)})`;
}

/** The first column names the row, and the others hold figures. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = head.map((_, index) => (index ? '---:' : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a page. */
export function writeSection(page: string, name: string, markdown: string): void {
  const text = readFileSync(page, 'utf8');
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [text.indexOf(open), text.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`${page} has no place marked ${open} … ${close}.`);
  writeFileSync(page, `${text.slice(0, start)}${open}\n${markdown}\n${text.slice(end)}`);
}
