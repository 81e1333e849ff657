import type { ListedModule } from './listed-module.js';

/** In development, Vite adds a version to the id of a file in node_modules. */
export const fileOf = (id: string): string => id.replace(/\?v=\w+$/, '');

/** The listed modules of one build or dev server. */
export class Listing {
  modules: ListedModule[] = [];

  owning(id: string | undefined): ListedModule | undefined {
    return this.modules.find(({ apisId, pageId }) => id === apisId || id === pageId);
  }

  at(id: string | undefined): ListedModule | undefined {
    return this.modules.find(({ file }) => id !== undefined && file === fileOf(id));
  }

  /** A contract's own files get the real modules, since one contract may be derived from another's schemas. */
  async isPartOfContract(id: string): Promise<boolean> {
    const compilations = await Promise.all(this.modules.map((module) => module.compilation()));
    return compilations.some(({ files }) => files.includes(fileOf(id)));
  }
}
