import { ELECTRON_CHANNEL } from '@farcall/shared/internal';
import { type ClosableTransport, connectedTransport } from './connection.js';

/** All that a page is given: text to and from one channel. Only text and functions cross the context bridge. */
interface Bridge {
  send(text: string): void;
  listen(onText: (text: string) => void): () => void;
}

interface IpcRenderer {
  send(channel: string, text: string): void;
  on(channel: string, listener: (event: unknown, text: string) => void): unknown;
  removeListener(channel: string, listener: (event: unknown, text: string) => void): unknown;
}

const BRIDGE_KEY = 'farcall';

/**
 * For a preload script: lets the page call the main process's services, and nothing else. Neither `ipcRenderer`
 * nor any IPC event reaches the page.
 *
 * @example
 * exposeBridge(contextBridge, ipcRenderer);
 */
export function exposeBridge(
  contextBridge: { exposeInMainWorld(key: string, api: Bridge): void },
  ipcRenderer: IpcRenderer,
): void {
  contextBridge.exposeInMainWorld(BRIDGE_KEY, {
    send(text) {
      if (typeof text === 'string') ipcRenderer.send(ELECTRON_CHANNEL, text);
    },
    listen(onText) {
      const listener = (_event: unknown, text: string): void => onText(text);
      ipcRenderer.on(ELECTRON_CHANNEL, listener);
      return () => void ipcRenderer.removeListener(ELECTRON_CHANNEL, listener);
    },
  });
}

/**
 * For a renderer: calls the services of `serveElectron`, through the bridge of `exposeBridge`.
 *
 * @example
 * createClient(filesApi, { transport: electronTransport() });
 */
export function electronTransport(
  bridge = (globalThis as { [BRIDGE_KEY]?: Bridge })[BRIDGE_KEY],
): ClosableTransport {
  if (!bridge)
    throw new TypeError(
      'There is no bridge. Call exposeBridge(contextBridge, ipcRenderer) in the preload script.',
    );
  return connectedTransport(
    (text) => bridge.send(text),
    (onText) => bridge.listen(onText),
  );
}
