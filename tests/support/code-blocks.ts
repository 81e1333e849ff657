/** The TypeScript blocks of a Markdown page. One whose first line is a comment such as `// server.ts` is that file. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^```tsx?\n(.*?)^```$/gms)].map(([, block]) => {
    const [line = '', file] = /^\/\/ ([\w./[\]-]+\.tsx?)\b.*\n/.exec(block) ?? [];
    return { file, code: block.slice(line.length) };
  });
}
