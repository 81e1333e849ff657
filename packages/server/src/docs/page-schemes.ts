import type { PageScheme } from './page-data.js';

/** What the page reads of one of OpenAPI's security schemes. */
interface SecurityScheme {
  type?: string;
  description?: string;
  scheme?: string;
  in?: string;
  name?: string;
}

function carrierOf({ type, scheme = '', in: place, name = '' }: SecurityScheme): PageScheme['carrier'] {
  const authorization = (prefix: string): PageScheme['carrier'] => ({
    place: 'header',
    name: 'Authorization',
    prefix,
  });
  switch (type) {
    case 'apiKey':
      if (place === 'cookie') return { place, name: 'Cookie', prefix: `${name}=` };
      return { place: place === 'query' ? place : 'header', name, prefix: '' };
    case 'http':
      if (scheme.toLowerCase() === 'basic')
        return { place: 'basic', name: 'Authorization', prefix: 'Basic ' };
      return authorization(`${scheme.charAt(0).toUpperCase()}${scheme.slice(1)} `);
    case 'oauth2':
    case 'openIdConnect':
      return authorization('Bearer ');
    default:
      return undefined;
  }
}

export function pageSchemes(schemes: Record<string, SecurityScheme> = {}): PageScheme[] {
  return Object.entries(schemes).map(([name, scheme]) => ({
    name,
    description: scheme.description,
    carrier: carrierOf(scheme),
  }));
}
