import { listenToPort, type Port } from '@farcall/shared/internal';
import { type ClosableTransport, connectedTransport } from './connection.js';

/**
 * Calls the services that `servePort` serves on the other end of a port, or inside a worker.
 *
 * @example
 * createClient(todosApi, { transport: portTransport(new Worker(url, { type: 'module' })) });
 */
export function portTransport(port: Port): ClosableTransport {
  return connectedTransport(
    (text) => port.postMessage(text),
    (onText, onClose) => listenToPort(port, onText, onClose),
  );
}
