import { number } from './report.ts';

export interface Group {
  title: string;
  /** The first bar stands out. */
  bars: { name: string; value: number }[];
}

const [WIDTH, LEFT, LONGEST, ROW] = [720, 84, 550, 22];

/** Horizontal bars as SVG. Each group has a scale of its own, from zero. */
export function barChart(title: string, groups: readonly Group[]): string {
  const parts: string[] = [];
  const text = (x: number, y: number, words: string, more = ''): number =>
    parts.push(`<text x="${x}" y="${y}" ${more}>${words}</text>`);
  let y = 30;
  text(16, y, title, 'font-size="16" font-weight="600"');
  for (const group of groups) {
    y += 34;
    text(16, y, group.title, 'font-weight="600"');
    const highest = Math.max(...group.bars.map(({ value }) => value));
    for (const [index, { name, value }] of group.bars.entries()) {
      y += ROW;
      const width = Math.round((value / highest) * LONGEST);
      const fill = index ? '#b4bac4' : '#4f46e5';
      parts.push(`<rect x="${LEFT}" y="${y - 13}" width="${width}" height="16" rx="2" fill="${fill}"/>`);
      text(LEFT - 10, y, name, 'text-anchor="end"');
      text(LEFT + width + 8, y, number(value));
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 22}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2430">
<title>${title}</title>
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}
