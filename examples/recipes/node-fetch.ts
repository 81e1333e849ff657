import fetchCookie from 'fetch-cookie';
import { Agent, type Dispatcher, ProxyAgent, fetch as undiciFetch } from 'undici';

// Each of these is a value for the client's `fetch` option.
type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Keeps the cookies that the server sets, as a browser would. */
export const withCookieJar = (): Fetch => fetchCookie(fetch);

export function withBasicAuth(user: string, password: string): Fetch {
  return (url, init) => {
    const headers = new Headers(init.headers);
    headers.set('authorization', `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`);
    return fetch(url, { ...init, headers });
  };
}

const through =
  (dispatcher: Dispatcher): Fetch =>
  (url, init) =>
    // undici declares the standard's types anew, so TypeScript does not see that they are the same.
    undiciFetch(url, { ...init, dispatcher } as never) as never;

export const withProxy = (proxyUrl: string): Fetch => through(new ProxyAgent(proxyUrl));

export const withClientCertificate = (tls: { cert: string; key: string; ca?: string }): Fetch =>
  through(new Agent({ connect: tls }));
