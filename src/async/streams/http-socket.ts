// The socket of an HTTP server's `upgrade` or `connect` event. Its user never asked for half-open, and so may never end it.
import { startTimer } from '../protocol/timers.js';
import type { Socket } from './node-stream.js';

const IDLE_MS = 1000;

const CHECK_MS = 100;

/** Node gives an HTTP server's sockets `allowHalfOpen`, and an HTTPS server's not. Any other setting is the user's. */
export const isHttpServers = (socket: Socket): boolean =>
  (socket._server || socket.server)?.httpAllowHalfOpen === false &&
  socket.allowHalfOpen === !socket.encrypted;

/** It polls, since the socket's own idle timer and its listeners are the user's. */
export function endWhenIdle(socket: Socket, idleMs = 0): void {
  const { writable, writableLength, bytesWritten } = socket;
  if (!writable) return;
  if (idleMs >= IDLE_MS) return socket.end();
  startTimer(CHECK_MS, () =>
    endWhenIdle(socket, writableLength === 0 && socket.bytesWritten === bytesWritten ? idleMs + CHECK_MS : 0),
  );
}
