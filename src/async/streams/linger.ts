// A socket that an abort or a time-out has closed, and on which the user may have a last word.
import { createRace } from '../protocol/race.js';
import { startExtraWait } from '../protocol/timers.js';
import type { Socket } from './node-stream.js';

/** How long the error may take to reach the user's code, and how long the peer may then accept nothing. */
const LINGER_MS = 1000;

const CHECK_MS = 20;

/** The system sends this much at once, so it needs no waiting for. */
const SHORT_BYTES = 16384;

/** `writableLength` moves only when a whole write is done. */
const unsentOf = (socket: Socket): number => socket.writableLength + (socket._handle?.writeQueueSize ?? 0);

/** Destroys a server's `socket` after the error is `heard`, and what was written by then has gone out. */
export async function linger(socket: Socket, heard: Promise<void>, destroy: () => void): Promise<void> {
  // On any other socket, the wait would let an aborted command through.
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

  await pause(LINGER_MS, heard);
  await pause(0);
  if (socket.destroyed || (socket.bytesWritten === writtenBefore && unsentOf(socket) === 0)) return destroy();

  // To close with input unread resets the connection, and the peer may then lose what was sent.
  // So input is dropped until the peer closes too, or has had its time.
  const discardInput = (): void => {
    while (socket.read() !== null);
  };
  socket.on('readable', discardInput);
  discardInput();
  socket.end();
  const received = socket.bytesRead;
  const isShort = socket.bytesWritten - writtenBefore <= SHORT_BYTES;
  for (let stalledMs = 0; stalledMs < LINGER_MS && !socket.destroyed;) {
    const unsent = unsentOf(socket);
    await pause(CHECK_MS);
    if (isShort && unsent === 0 && socket.bytesRead === received) break;
    stalledMs = unsentOf(socket) === unsent ? stalledMs + CHECK_MS : 0;
  }
  destroy();
}
