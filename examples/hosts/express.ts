import type { Service } from '@farcall/server';
import { fetchHandler } from '@farcall/server/fetch';
import { getRequestListener } from '@hono/node-server';
import express, { type Express } from 'express';

export function expressApp(services: Service<unknown>[]): Express {
  const app = express();
  // Before `express.json()`, which would read the body. `all` keeps the path whole, as `use` does not.
  app.all('/api/*rest', getRequestListener(fetchHandler({ services }), { overrideGlobalObjects: false }));
  app.use(express.json());
  return app;
}
