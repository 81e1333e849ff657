import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { Plugin } from 'vite';
import { watchFirstLoad } from './first-load.js';
import { ListedModule } from './listed-module.js';
import { fileOf, Listing } from './listing.js';
import { namedImportsIn } from './named-imports.js';

interface FarcallContractsOptions {
  /** The modules that export APIs: names of packages, or paths from Vite's root such as `./src/contract.ts`. */
  readonly modules: readonly string[];
}

const isPackage = (name: string): boolean => !name.startsWith('.') && !isAbsolute(name);
const isOwnFile = (file: string): boolean => !file.includes('/node_modules/');
const indexOf = (root: string): string => join(root, 'index.html');

function replaceModules(names: readonly string[], listing: Listing): Plugin {
  return {
    name: 'farcall:contracts',
    enforce: 'pre',
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    configEnvironment(name, { consumer }) {
      if (name !== 'client' && consumer !== 'client') return;
      return { define: { FARCALL_COMPILED: 'true' }, optimizeDeps: { exclude: names.filter(isPackage) } };
    },

    configResolved({ environments }) {
      if (!environments)
        throw new Error('farcallContracts needs a newer Vite. Use "farcall compile" with this one.');
    },

    async buildStart() {
      const { root } = this.environment.config;
      const modules: ListedModule[] = [];
      for (const name of names) {
        const file = fileOf((await this.resolve(name, indexOf(root)))?.id ?? '');
        if (!isAbsolute(file) || !existsSync(file))
          this.error(
            `There is no module "${name}". Give a package's name, or a path from ${root} that starts with "./".`,
          );
        modules.push(new ListedModule(name, file, root, modules.length));
      }
      listing.modules = modules;
    },

    async resolveId(source, importer, options) {
      if (listing.owning(source)) return source;

      const owner = listing.owning(importer);
      if (owner && source !== owner.file) {
        // The page's own copy of @farcall/shared comes first, since the client uses that one.
        const ofPage = await this.resolve(source, indexOf(this.environment.config.root));
        return ofPage ?? this.resolve(source, owner.file);
      }
      // The browser's request for a file has the page as its importer. The search for dependencies reads only files.
      if (!importer || importer.endsWith('.html') || ('scan' in options && options.scan)) return;

      const resolved = await this.resolve(source, importer, options);
      const module = listing.at(resolved?.id);
      if (!resolved || !module) return;
      const { contract } = await module.compilation();
      const moduleSideEffects = Boolean(contract?.kept.length);
      if (owner || (await listing.isPartOfContract(importer))) return { ...resolved, moduleSideEffects };
      return { id: module.pageId, moduleSideEffects };
    },

    async load(id) {
      const module = listing.owning(id);
      if (!module) return;
      const { contract, failure, files } = await module.compilation();
      for (const file of files.filter(isOwnFile)) this.addWatchFile(file);
      if (!contract) return this.error(`${module.name} ${failure}`);
      for (const warning of module.newWarnings(contract)) this.warn(warning);
      if (id === module.apisId) return { code: contract.source, moduleSideEffects: false };
      return module.pageSource(contract);
    },

    async hotUpdate({ file }) {
      const outdated = await Promise.all(listing.modules.map((module) => module.follow(file)));
      if (!outdated.includes(true)) return;
      this.environment.moduleGraph.invalidateAll();
      this.environment.hot.send({ type: 'full-reload' });
      return [];
    },
  };
}

/**
 * A dev server shakes no trees, so a module that passes the real one on makes the browser load all that it imports.
 * An import that takes only compiled APIs is therefore pointed straight at them.
 */
function skipRealModules(listing: Listing): Plugin {
  return {
    name: 'farcall:direct-imports',
    enforce: 'post',
    apply: 'serve',
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    async transform(code, id) {
      if (!isOwnFile(id) || listing.owning(id)) return;
      let result = code;
      for (const { specifier, names, start, end } of namedImportsIn(code).reverse()) {
        const module = listing.owning((await this.resolve(specifier, id))?.id);
        if (!module) continue;
        const { contract } = await module.compilation();
        if (!names.every((name) => contract?.compiled.includes(name))) continue;
        result = result.slice(0, start) + JSON.stringify(module.apisId) + result.slice(end);
      }
      // No line moves, so the source map holds.
      return result === code ? undefined : { code: result, map: null };
    },
  };
}

/**
 * Runs each listed module at build time, and gives the page its APIs as plain data, with no schemas. Its other
 * exports pass through. Code for the server, as in SSR, gets the real module.
 */
export function farcallContracts(options: FarcallContractsOptions): Plugin[] {
  const modules: unknown = options?.modules;
  if (!Array.isArray(modules) || !modules.length || !modules.every((name) => typeof name === 'string'))
    throw new TypeError(
      "farcallContracts needs a list of modules, such as { modules: ['./src/contract.ts'] }.",
    );
  const listing = new Listing();
  return [replaceModules(modules, listing), skipRealModules(listing), watchFirstLoad(listing)];
}
