// A web stream's own iterator queues `return()` behind a read, and Safari's streams have none.
import { isFunction } from '../../engine/intrinsics.js';
import { finished } from '../protocol/promises.js';
import { iteratesAsItsClass } from './iterator-owner.js';

export interface StreamReader {
  read(): Promise<IteratorResult<unknown>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

/** `method` is the iterator method of `value`, if it has one. */
export const isWebStream = (value: any, method: unknown): boolean =>
  isFunction(value.getReader) && (method ? iteratesAsItsClass(value, 'pipeTo') : !('next' in value));

export function iterateWebStream(reader: StreamReader): AsyncIterator<unknown> {
  let isReleased = false;
  function release(): void {
    isReleased = true;
    reader.releaseLock();
  }
  return {
    async next() {
      let result;
      try {
        return (result = await reader.read());
      } finally {
        if (!result || result.done) release();
      }
    },
    async return() {
      // The close may come between the stream's end and the runner's learning of it.
      if (isReleased) return finished();
      // It ends a read under way at once, so the lock can go before the source has finished cancelling.
      const cancelled = reader.cancel();
      release();
      await cancelled;
      return finished();
    },
  };
}
