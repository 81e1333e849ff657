// Puts the docs page's script, styles and icon into a module, so that they are served with no file to find.
import { readFile, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';

async function bundled(entry) {
  const options = { bundle: true, minify: true, format: 'esm', target: 'es2022', write: false };
  const { outputFiles } = await build({ ...options, entryPoints: [`docs-page/${entry}`] });
  return outputFiles[0].text;
}

const assets = {
  'page.js': await bundled('main.ts'),
  'page.css': await bundled('page.css'),
  'icon.svg': await readFile('docs-page/icon.svg', 'utf8'),
};
const names = Object.keys(assets).map((name) => `'${name}'`);
const source = `export const assets: Record<${names.join(' | ')}, string> = ${JSON.stringify(assets)};\n`;
await writeFile('src/docs/assets.generated.ts', source);
