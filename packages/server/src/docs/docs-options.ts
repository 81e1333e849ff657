import type { Api } from '@farcall/shared';
import type { OpenApiOptions } from '../openapi/document.js';

export interface DocsOptions extends OpenApiOptions {
  /** Where the page is. The OpenAPI document is at `<path>/openapi.json`. Default: `/docs`. */
  path?: string;
  /** How the page's client snippets import an API. Default for `Todos`: `todosApi` from `./contract.js`. */
  contractImport?: (api: Api) => { name: string; from: string };
}
