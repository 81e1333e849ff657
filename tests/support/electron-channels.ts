import { EventEmitter } from 'node:events';

/** Electron's IPC objects, as its docs describe them, over a real structured-clone channel for each window. */
export function electronChannels() {
  const ipcMain = new EventEmitter();
  let count = 0;

  function openWindow() {
    const { port1: main, port2: renderer } = new MessageChannel();
    let destroyed = false;
    const sender = Object.assign(new EventEmitter(), { id: ++count, isDestroyed: () => destroyed });
    const reply = (channel, ...args) => {
      if (destroyed) throw new Error('Object has been destroyed');
      main.postMessage([channel, args]);
    };
    main.on('message', ([channel, args]) =>
      ipcMain.emit(channel, { sender, reply, processId: sender.id, frameId: 1 }, ...args),
    );
    const ipcRenderer = Object.assign(new EventEmitter(), {
      send: (channel, ...args) => renderer.postMessage([channel, args]),
    });
    renderer.on('message', ([channel, args]) => ipcRenderer.emit(channel, { sender: ipcRenderer }, ...args));

    const page = {};
    const contextBridge = {
      exposeInMainWorld: (key, api) => Object.assign(page, { [key]: Object.freeze({ ...api }) }),
    };
    const close = () => {
      destroyed = true;
      sender.emit('destroyed');
      main.close();
    };
    return { sender, ipcRenderer, contextBridge, page, close };
  }
  return { ipcMain, openWindow };
}
