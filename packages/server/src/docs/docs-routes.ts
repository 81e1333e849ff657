import type { Api } from '@farcall/shared';
import { type HttpRequest, type HttpRoute, JSON_TYPE } from '../http/exchange.js';
import { refusal, wrongMethod } from '../http/refusal.js';
import type { DocsOptions } from './docs-options.js';

const PAGE_HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);
const pathnameOf = ({ url }: HttpRequest): string => url.split('?')[0] as string;

/** What the host has put before a route. It is read off the request, since a prefix may have parameters. */
function prefixOf(request: HttpRequest, path: string): string {
  const segments = segmentsOf(pathnameOf(request));
  const own = segments.slice(0, segments.length - segmentsOf(path).length);
  return own.map((segment) => `/${segment}`).join('');
}

/** The docs page, its files and the OpenAPI document. Each is loaded and made when it is first asked for. */
export function docsRoutes(apis: readonly Api[], options: DocsOptions): HttpRoute[] {
  const folder = (options.path ?? '/docs').replace(/\/+$/, '');

  const route = (
    path: string,
    type: string,
    make: (request: HttpRequest, prefix: string) => Promise<string>,
  ): HttpRoute => {
    const label = 'The docs page';
    let made: { pathname: string; body: Promise<string> } | undefined;
    return {
      path,
      label,
      async respond(request) {
        if (request.method !== 'GET' && request.method !== 'HEAD')
          return wrongMethod(request, label, ['GET', 'HEAD']);
        const pathname = pathnameOf(request);
        if (made?.pathname !== pathname) made = { pathname, body: make(request, prefixOf(request, path)) };
        return made.body.then(
          (body) => ({
            status: 200,
            headers: { 'content-type': type, ...PAGE_HEADERS },
            cacheControl: 'private, no-cache',
            body,
          }),
          (cause: unknown) => refusal(request, new Error('The docs could not be made.', { cause })),
        );
      },
    };
  };
  const asset = (name: 'page.js' | 'page.css' | 'icon.svg', type: string): HttpRoute =>
    route(
      `${folder}/${name}`,
      `${type}; charset=utf-8`,
      async () => (await import('./assets.generated.js')).assets[name],
    );

  const page = (path: string): HttpRoute =>
    route(path, 'text/html; charset=utf-8', async (request, prefix) => {
      // Relative, so that the page also works behind a proxy that adds a prefix of its own.
      const base = `./${pathnameOf(request).split('/').at(-1)}/`.replace('//', '/');
      return (await import('./page.js')).renderPage(apis, options, { path: folder, prefix, base });
    });

  return [
    ...(folder ? [page(folder), { ...page(`${folder}/`), isSpare: true }] : [page('/')]),
    route(`${folder}/openapi.json`, JSON_TYPE, async (_request, prefix) => {
      const { openApi } = await import('../openapi/document.js');
      return JSON.stringify(
        openApi(apis, { ...options, servers: options.servers ?? [{ url: prefix || '/' }] }),
      );
    }),
    asset('page.js', 'text/javascript'),
    asset('page.css', 'text/css'),
    asset('icon.svg', 'image/svg+xml'),
  ];
}
