// A Node stream's own iterator is a generator: it destroys the stream neither before its first read nor during one.
import { finished, ignore } from '../protocol/promises.js';
import { iteratesAsItsClass } from './iterator-owner.js';

interface NodeStream {
  readonly destroyed: boolean;
  /** An HTTP message has this flag. */
  readonly _dumped?: boolean;
  /** The request that a client's response answers. */
  readonly req?: { abort?(): void };
  socket?: unknown;
  on(event: 'error', listener: () => void): void;
  destroy(error: Error): void;
}

export const isNodeStream = (value: any): boolean =>
  !!value._readableState && iteratesAsItsClass(value, 'unpipe');

/** What Node's iterator does when it is closed between two reads. */
function destroy(stream: NodeStream): void {
  if (stream.destroyed) return;
  stream.on('error', ignore);
  if (stream.req && stream.req.abort) return stream.req.abort();
  // A server's request would take its socket with it, and the reply needs that.
  if (stream._dumped !== undefined) stream.socket = null;
  stream.destroy(
    Object.assign(new Error('The operation was aborted'), { name: 'AbortError', code: 'ABORT_ERR' }),
  );
}

/** `iterator` is the stream's own, which does the reading. */
export function iterateNodeStream(
  stream: NodeStream,
  iterator: AsyncIterator<unknown>,
): AsyncIterator<unknown> {
  let isBetweenReads = false;
  let isClosed = false;
  return {
    async next() {
      isBetweenReads = false;
      try {
        return await iterator.next();
      } catch (error) {
        if (isClosed) return finished();
        throw error;
      } finally {
        isBetweenReads = true;
      }
    },
    async return() {
      isClosed = true;
      if (isBetweenReads) return iterator.return!();
      destroy(stream);
      return finished();
    },
  };
}
