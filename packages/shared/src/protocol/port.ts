/** A `MessagePort`, a `Worker`, or a worker's own scope, in a browser or in Node. */
export type Port = { postMessage(message: string): void; start?(): void } & (
  | {
      addEventListener(type: string, listener: (event: Event) => void): void;
      removeEventListener(type: string, listener: (event: Event) => void): void;
    }
  | {
      on(type: string, listener: (message: unknown) => void): unknown;
      off(type: string, listener: (message: unknown) => void): unknown;
    }
);

/** Listens to a port in whichever style it has. Returns the function that stops listening. */
export function listenToPort(port: Port, onText: (text: string) => void, onClose: () => void): () => void {
  const onMessage = (message: unknown): void => {
    // Node's emitters give the message itself; DOM ports and Electron's give an event.
    const text = typeof message === 'string' ? message : (message as { data?: unknown } | null)?.data;
    if (typeof text === 'string') onText(text);
  };
  const listeners = Object.entries({ message: onMessage, close: onClose, exit: onClose });
  for (const [type, listener] of listeners) {
    if ('on' in port) port.on(type, listener);
    else port.addEventListener(type, listener);
  }
  port.start?.();
  return () => {
    for (const [type, listener] of listeners) {
      if ('on' in port) port.off(type, listener);
      else port.removeEventListener(type, listener);
    }
  };
}

/** The IPC channel between an Electron renderer and the main process. */
export const ELECTRON_CHANNEL = 'farcall';
