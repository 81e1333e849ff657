import type { FastifyInstance } from 'fastify';
import type { Functions } from './workloads.ts';

export type Link = 'plain' | 'batched' | 'WebSocket' | 'undici';

export interface Setup {
  /** How many more functions to serve, each with schemas of its own. */
  moreFunctions?: number;
  /** Turns on what this link needs of the server, and nothing else. */
  link?: Link;
}

type Fetch = (url: string | URL | Request, init?: RequestInit) => Promise<Response>;

export interface Connected extends Functions {
  close?(): void;
}

/** One way to serve the workloads on Fastify, with its own client. */
export interface Contender {
  readonly links: readonly Link[];
  mount(app: FastifyInstance, setup: Setup): Promise<void>;
  connect(baseUrl: string, link: Link, fetch: Fetch): Connected;
}
