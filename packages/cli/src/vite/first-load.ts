import { relative } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import type { Listing } from './listing.js';
import { namedImportsIn } from './named-imports.js';

/** The modules of the entries, and of all the chunks that those import statically. */
function firstLoadOf(bundle: Rolldown.OutputBundle): string[] {
  const chunks = Object.values(bundle).filter((output) => output.type === 'chunk');
  const loaded = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  }
  return [...loaded].flatMap(({ moduleIds }) => moduleIds);
}

/** One constant from a contract's module brings all its schemas back. This names the import that does so. */
export function watchFirstLoad(listing: Listing): Plugin {
  return {
    name: 'farcall:first-load',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    async generateBundle(_options, bundle) {
      const firstLoad = firstLoadOf(bundle);
      if (!firstLoad.some((id) => id.includes('/node_modules/zod/'))) return;

      for (const id of firstLoad) {
        const info = this.getModuleInfo(id);
        if (!info?.code || !info.importedIds.some((imported) => listing.owning(imported))) continue;
        for (const { specifier, names } of namedImportsIn(info.code)) {
          const module = listing.owning((await this.resolve(specifier, id))?.id);
          if (!module) continue;
          const { contract } = await module.compilation();
          const others = names.filter((name) => contract?.others.includes(name));
          if (!others.length) continue;
          this.warn(
            `zod is in the page's first load, and ${relative(this.environment.config.root, id)} imports ` +
              `${others.join(', ')} from ${module.name}. Move a constant into a module with no schemas, and ` +
              'import a schema in code that is loaded on demand.',
          );
        }
      }
    },
  };
}
