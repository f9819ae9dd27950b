// Ends a socket that the user got from an HTTP server's `upgrade` or `connect` event. Node makes such a socket
// half-open: it stays writable after the peer has ended. The user did not choose that mode, and so may never call
// `end()`, which would leak the socket.
import { startTimer } from '../protocol/timers.js';
import type { Socket } from './node-stream.js';

const IDLE_MS = 1000;

const CHECK_MS = 100;

/**
 * Whether a plain HTTP server accepted `socket`. Node makes all such sockets half-open. The answer is false for an
 * HTTPS server, whose sockets are half-open only if the user asks for that.
 */
export const belongsToHttpServer = (socket: Socket): boolean =>
  !socket.encrypted && (socket._server || socket.server)?.httpAllowHalfOpen === false;

/**
 * Ends `socket` once it has had nothing to send for `IDLE_MS`. This polls, because `socket.setTimeout` and the
 * `timeout` event belong to the user.
 */
export function endWhenIdle(socket: Socket, idleMs = 0): void {
  const { writable, writableLength, bytesWritten } = socket;
  if (!writable) return;
  if (idleMs >= IDLE_MS) return socket.end();
  startTimer(CHECK_MS, () =>
    endWhenIdle(socket, writableLength === 0 && socket.bytesWritten === bytesWritten ? idleMs + CHECK_MS : 0),
  );
}
