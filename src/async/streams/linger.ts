// After an abort or a time-out, a server's socket lingers: it stays open briefly so that the user can send a reply.
import { createRace } from '../protocol/race.js';
import { startExtraWait } from '../protocol/timers.js';
import type { Socket } from './node-stream.js';

/**
 * The limit for each of two waits: for the error to reach the user's code, and for a stalled reply to make progress.
 */
const LINGER_MS = 1000;

const CHECK_MS = 20;

/** The operating system sends a reply of up to this size at once, so there is no need to wait for the peer to close. */
const SHORT_BYTES = 16384;

/**
 * A measure of progress, not an exact count. `writableLength` falls only when a whole write is done. `writeQueueSize`
 * also falls during a large write, so the two are added.
 */
const countUnsentBytes = (socket: Socket): number =>
  socket.writableLength + (socket._handle?.writeQueueSize ?? 0);

/**
 * Destroys a server's `socket` after any reply has been sent. `delivered` resolves when the abort or time-out error
 * reaches the user's code, which is when that code can write a reply.
 */
export async function linger(socket: Socket, delivered: Promise<void>, destroy: () => void): Promise<void> {
  // A client's socket is destroyed at once. Waiting could send a buffered command that the user has just aborted.
  if (!socket.server && !socket._parent?.server) return destroy();

  const race = createRace();
  const writtenBefore = socket.bytesWritten;
  socket.on('close', race.wake);

  async function pause(ms: number, until?: Promise<void>): Promise<void> {
    if (socket.destroyed) return;
    const stopTimer = startExtraWait(ms, race.wake);
    await race.wait(until);
    stopTimer();
  }

  await pause(LINGER_MS, delivered);
  await pause(0);
  if (socket.destroyed || (socket.bytesWritten === writtenBefore && countUnsentBytes(socket) === 0))
    return destroy();

  // Closing a socket that has unread input resets the connection, and the peer may then lose the reply. So input is
  // read and discarded until the peer closes too, or the loop below stops waiting.
  const discardInput = (): void => {
    while (socket.read() !== null);
  };
  socket.on('readable', discardInput);
  discardInput();
  socket.end();
  const received = socket.bytesRead;
  const isShort = socket.bytesWritten - writtenBefore <= SHORT_BYTES;
  for (let stalledMs = 0; stalledMs < LINGER_MS && !socket.destroyed;) {
    const unsent = countUnsentBytes(socket);
    await pause(CHECK_MS);
    if (isShort && unsent === 0 && socket.bytesRead === received) break;
    stalledMs = countUnsentBytes(socket) === unsent ? stalledMs + CHECK_MS : 0;
  }
  destroy();
}
