// A Node stream's own iterator is a generator: it destroys the stream neither before its first read nor during one.
import { finished } from '../protocol/promises.js';
import type { Driver } from '../protocol/record.js';
import { endWhenIdle, isHttpServers } from './http-socket.js';
import { iteratesAsItsClass } from './iterator-owner.js';

interface NodeStream {
  readonly destroyed: boolean;
  /** Node 16.17 and later. The stream's iterator throws it. */
  readonly errored?: unknown;
  /** An HTTP message has this flag. */
  readonly _dumped?: boolean;
  /** The request that a client's response answers. */
  readonly req?: { abort?(): void };
  socket?: unknown;
  on(event: string, listener: (error: unknown) => void): void;
  removeListener(event: string, listener: (error: unknown) => void): void;
  destroy(error: Error): void;
  /** Node 16 and later. */
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
}

/** Only an HTTP or HTTPS server has this flag. */
type Server = { readonly httpAllowHalfOpen?: boolean };

/** A `net.Socket`. */
export interface Socket extends NodeStream {
  /** The server that accepted it, or that it was handed to. */
  readonly server?: Server | null;
  /** The server that accepted it. A TLS socket has none. */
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
  !!value._readableState && iteratesAsItsClass(value, 'unpipe');

const isSocket = (stream: NodeStream): stream is Socket => 'setNoDelay' in stream;

/** An iterator that destroys the stream neither at its end nor when it is closed, if the stream has one. */
export const borrow = (stream: NodeStream): AsyncIterator<unknown> | undefined =>
  stream.iterator?.({ destroyOnReturn: false });

/** The streams of readable-stream 3 and of older Nodes forget an error once they have emitted it. */
const firstErrors = /* @__PURE__ */ new WeakMap<NodeStream, unknown>();

function keepError(this: NodeStream, error: unknown): void {
  // A stream that has set `errored` reports the error itself, and a socket clears that when it connects again.
  if (!this.errored && !firstErrors.has(this)) firstErrors.set(this, error);
}

/** An error that comes while nobody reads would end the process. This keeps it for the next read. */
export function holdErrors(stream: NodeStream): void {
  stream.removeListener('error', keepError);
  stream.on('error', keepError);
}

/** What Node's iterator does when it is closed between two reads. */
function destroy(stream: NodeStream): void {
  if (stream.destroyed) return;
  if (stream.req && stream.req.abort) return stream.req.abort();
  // A server's request would take its socket with it, and the reply needs that.
  if (stream._dumped !== undefined) stream.socket = null;
  stream.destroy(
    Object.assign(new Error('The operation was aborted'), { name: 'AbortError', code: 'ABORT_ERR' }),
  );
}

/** `ownIterator` does the reading unless one is borrowed, as for a socket, whose writable side outlives its readable one. */
export function driveNodeStream(
  stream: NodeStream,
  ownIterator: AsyncIterator<unknown>,
  borrowed = isSocket(stream) ? borrow(stream) : undefined,
): Driver<unknown> {
  const socket = isSocket(stream) && stream;
  const iterator = borrowed || ownIterator;
  let isBetweenReads = false;
  let isClosed = false;
  return {
    async next() {
      // From its first read on, the iterator hears errors itself.
      if (!isBetweenReads && !isClosed && !stream.errored && firstErrors.has(stream))
        throw firstErrors.get(stream);
      isBetweenReads = false;
      try {
        const result = !isClosed && (await iterator.next());
        // A socket that lingers may still get data.
        if (!result || (socket && isClosed)) return finished();
        if (socket && result.done && isHttpServers(socket)) endWhenIdle(socket);
        return result;
      } catch (error) {
        if (isClosed) return finished();
        throw error;
      } finally {
        isBetweenReads = true;
      }
    },
    async close(_close, patience) {
      isClosed = true;
      if (socket && patience?.linger) patience.linger(socket, () => destroy(socket));
      else if (isBetweenReads && !borrowed) await iterator.return!();
      else destroy(stream);
    },
  };
}
