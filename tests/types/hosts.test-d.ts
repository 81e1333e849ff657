// The adapters name only the parts of their hosts that they use. Here those meet the hosts' own declarations.
import { parentPort, Worker as ThreadWorker } from 'node:worker_threads';
import { exposeBridge } from '@farcall/client/electron';
import { portTransport } from '@farcall/client/port';
import { webSocketTransport } from '@farcall/client/websocket';
import { implement } from '@farcall/server';
import { serveElectron } from '@farcall/server/electron';
import { servePort } from '@farcall/server/port';
import { defineApi, query } from '@farcall/shared';
import { contextBridge, type IpcMainEvent, ipcMain, ipcRenderer, type WebContents } from 'electron';
import { WebSocket as NodeWebSocket } from 'ws';
import * as z from 'zod';

const api = defineApi('Window', { title: query({ returns: z.string() }) });
const service = implement(api)
  .context<{ sender: WebContents }>()
  .handlers({ title: ({ context }) => context.sender.getTitle() });

serveElectron(ipcMain, { services: [service], context: (event: IpcMainEvent) => ({ sender: event.sender }) });
// @ts-expect-error: the service needs context
serveElectron(ipcMain, { services: [service] });
// @ts-expect-error: the renderer's side serves nothing
serveElectron(ipcRenderer, { services: [] });
exposeBridge(contextBridge, ipcRenderer);

portTransport(new Worker('worker.js'));
portTransport(new ThreadWorker('worker.js'));
portTransport(new MessageChannel().port1);
if (parentPort) servePort(parentPort, { services: [] });

webSocketTransport({ WebSocket });
webSocketTransport({ WebSocket: NodeWebSocket });
