// The socket of an HTTP server's `upgrade` or `connect` event. Its user never asked for half-open, and so may never end it.
import { startTimer } from '../protocol/timers.js';
import type { Socket } from './node-stream.js';

const IDLE_MS = 1000;

const CHECK_MS = 100;

/** Node makes a plain HTTP server's sockets half-open. An HTTPS server's are so only if the user has asked for that. */
export const isHttpServers = (socket: Socket): boolean =>
  !socket.encrypted && (socket._server || socket.server)?.httpAllowHalfOpen === false;

/** It polls, since the socket's own idle timer and its listeners are the user's. */
export function endWhenIdle(socket: Socket, idleMs = 0): void {
  const { writable, writableLength, bytesWritten } = socket;
  if (!writable) return;
  if (idleMs >= IDLE_MS) return socket.end();
  startTimer(CHECK_MS, () =>
    endWhenIdle(socket, writableLength === 0 && socket.bytesWritten === bytesWritten ? idleMs + CHECK_MS : 0),
  );
}
