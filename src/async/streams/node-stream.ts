// Wraps a Node stream in a driver (protocol/record.ts): an object with its own `next` and `close`. The stream's own
// iterator cannot be relied on to close the stream, because it is an async generator. Its `return()` destroys nothing
// before the first read, and waits if a read is pending.
import { finished } from '../protocol/promises.js';
import type { Driver } from '../protocol/record.js';
import { endWhenIdle, belongsToHttpServer } from './http-socket.js';
import { hasStreamClassIterator } from './iterator-owner.js';

interface NodeStream {
  readonly destroyed: boolean;
  /** The stream's error, on Node 16.17 and later. The stream's iterator throws this error. */
  readonly errored?: unknown;
  /** Only an HTTP `IncomingMessage` has this flag. */
  readonly _dumped?: boolean;
  /** On an HTTP client's response, this is the request that was sent. */
  readonly req?: { abort?(): void };
  socket?: unknown;
  on(event: string, listener: (error: unknown) => void): void;
  removeListener(event: string, listener: (error: unknown) => void): void;
  destroy(error: Error): void;
  /** Node 16 and later have this method. */
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
}

/** Only an HTTP or HTTPS server has `httpAllowHalfOpen`. */
type Server = { readonly httpAllowHalfOpen?: boolean };

/** A `net.Socket`. */
export interface Socket extends NodeStream {
  /** The server that accepted the socket, or that the socket was handed to. */
  readonly server?: Server | null;
  /** The server that accepted the socket. This is not set on a TLS socket. */
  readonly _server?: Server | null;
  /** The socket that a TLS socket wraps. */
  readonly _parent?: Socket | null;
  readonly encrypted?: boolean;
  readonly writable: boolean;
  readonly bytesRead: number;
  readonly bytesWritten: number;
  readonly writableLength: number;
  readonly _handle?: { readonly writeQueueSize?: number } | null;
  read(): unknown;
  end(): void;
}

export const isNodeStream = (value: any): boolean =>
  !!value._readableState && hasStreamClassIterator(value, 'unpipe');

const isSocket = (stream: NodeStream): stream is Socket => 'setNoDelay' in stream;

/** Returns an iterator that never destroys the stream, or `undefined` if the stream is too old to offer that. */
export const borrowIterator = (stream: NodeStream): AsyncIterator<unknown> | undefined =>
  stream.iterator?.({ destroyOnReturn: false });

/**
 * Each stream's first error. We store it because readable-stream 3 and older Node versions emit an error and then
 * forget it.
 */
const firstErrors = /* @__PURE__ */ new WeakMap<NodeStream, unknown>();

function keepError(this: NodeStream, error: unknown): void {
  // A stream that has set `errored` reports the error itself. A stored copy could also go stale, because a socket
  // clears `errored` when it reconnects.
  if (!this.errored && !firstErrors.has(this)) firstErrors.set(this, error);
}

/**
 * Listens for the stream's error, so that the next read can throw it. With no listener, an `error` event would crash
 * the process.
 */
export function holdErrors(stream: NodeStream): void {
  stream.removeListener('error', keepError);
  stream.on('error', keepError);
}

/** Destroys the stream in the same way as Node's iterator does when it is closed between two reads. */
function destroy(stream: NodeStream): void {
  if (stream.destroyed) return;
  if (stream.req && stream.req.abort) return stream.req.abort();
  // Destroying a server's request would also destroy its socket, which the response still needs.
  if (stream._dumped !== undefined) stream.socket = null;
  stream.destroy(
    Object.assign(new Error('The operation was aborted'), { name: 'AbortError', code: 'ABORT_ERR' }),
  );
}

/**
 * Returns a driver that reads `stream`. It uses `borrowed`, an iterator that never destroys the stream, if there is
 * one, and otherwise `ownIterator`. A socket gets a borrowed iterator by default, because its own iterator would
 * destroy the writable side when the readable side ends.
 */
export function driveNodeStream(
  stream: NodeStream,
  ownIterator: AsyncIterator<unknown>,
  borrowed = isSocket(stream) ? borrowIterator(stream) : undefined,
): Driver<unknown> {
  const socket = isSocket(stream) && stream;
  const iterator = borrowed || ownIterator;
  let isBetweenReads = false;
  let isClosed = false;
  return {
    async next() {
      // `iterator` listens for errors only from its first read on, so an earlier error is thrown here.
      if (!isBetweenReads && !isClosed && !stream.errored && firstErrors.has(stream))
        throw firstErrors.get(stream);
      isBetweenReads = false;
      try {
        const result = !isClosed && (await iterator.next());
        // After a close, a socket may stay open briefly to send a reply (linger.ts). Data that arrives then is dropped.
        if (!result || (socket && isClosed)) return finished();
        if (socket && result.done && belongsToHttpServer(socket)) endWhenIdle(socket);
        return result;
      } catch (error) {
        if (isClosed) return finished();
        throw error;
      } finally {
        isBetweenReads = true;
      }
    },
    async close(_close, policy) {
      isClosed = true;
      if (socket && policy?.linger) policy.linger(socket, () => destroy(socket));
      else if (isBetweenReads && !borrowed) await iterator.return!();
      else destroy(stream);
    },
  };
}
