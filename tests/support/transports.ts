import { batchTransport, httpTransport } from '@farcall/client';
import { electronTransport, exposeBridge } from '@farcall/client/electron';
import { msgpack } from '@farcall/client/msgpack';
import { portTransport } from '@farcall/client/port';
import { undiciTransport } from '@farcall/client/undici';
import { webSocketTransport } from '@farcall/client/websocket';
import { serveElectron } from '@farcall/server/electron';
import { fetchHandler } from '@farcall/server/fetch';
import { localTransport } from '@farcall/server/local';
import { msgpack as serverMsgpack } from '@farcall/server/msgpack';
import { servePort } from '@farcall/server/port';
import { farcallWebSocket } from '@farcall/server/websocket';
import websocket from '@fastify/websocket';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { WebSocket } from 'ws';
import { electronChannels } from './electron-channels.js';
import { serveHttp2 } from './http2.js';
import { cleanUp, host, listen, serve } from './serve.js';

export const logger = { info() {}, error() {} };

const NO_FILES = 'a message is JSON text, and cannot carry a file';

export async function overWebSocket(options) {
  const server = await host(async (app) => {
    await app.register(websocket);
    await app.register(farcallWebSocket(options));
  });
  const transport = webSocketTransport({ baseUrl: server.baseUrl, WebSocket });
  cleanUp(transport.close);
  return { ...server, transport };
}

function overPort(options) {
  const { port1, port2 } = new MessageChannel();
  servePort(port1, { ...options, logger });
  cleanUp(() => port1.close());
  return portTransport(port2);
}

function overElectron(options) {
  const { ipcMain, openWindow } = electronChannels();
  serveElectron(ipcMain, { ...options, logger });
  const { contextBridge, ipcRenderer, page, close } = openWindow();
  exposeBridge(contextBridge, ipcRenderer);
  cleanUp(close);
  return electronTransport(page.farcall);
}

async function overHono(options) {
  const handler = fetchHandler({ ...options, logger, prefix: '/rpc' });
  const hono = new Hono().all('/rpc/*', (context) => handler(context.req.raw));
  const address = await listen(createAdaptorServer({ fetch: hono.fetch, overrideGlobalObjects: false }));
  return httpTransport({ baseUrl: `${address}/rpc` });
}

/** Each call gets a companion, since a call on its own would not be batched. */
async function overBatch(options) {
  const transport = batchTransport(await serve({ ...options, batch: true }));
  return (call) => {
    const definition = { ...call.definition, args: [] };
    transport({ ...call, name: 'companion', definition, args: [] }).catch(() => {});
    return transport(call);
  };
}

/** Every way that a call can travel. `open` takes a server's options, and gives a client's transport. */
export const TRANSPORTS = [
  { name: 'HTTP', open: async (options) => httpTransport(await serve(options)) },
  {
    name: 'HTTP/2',
    async open(options) {
      const { baseUrl, fetch } = await serveHttp2(options);
      return httpTransport({ baseUrl, fetch });
    },
  },
  { name: 'undici', open: async (options) => undiciTransport(await serve(options)) },
  { name: 'a batch', open: overBatch },
  {
    name: 'MessagePack',
    open: async (options) =>
      httpTransport({ ...(await serve({ ...options, formats: [serverMsgpack()] })), format: msgpack() }),
  },
  { name: 'Hono', open: overHono },
  {
    name: 'a WebSocket',
    open: async (options) => (await overWebSocket(options)).transport,
    noFiles: NO_FILES,
  },
  { name: 'a MessagePort', open: overPort, noFiles: NO_FILES },
  { name: 'Electron IPC', open: overElectron, noFiles: NO_FILES },
  { name: 'the local transport', open: (options) => localTransport({ ...options, logger }) },
];
