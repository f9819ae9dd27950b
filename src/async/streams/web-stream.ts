// Reads a web stream through its reader. The stream's own iterator would queue `return()` behind a pending read,
// and Safari's streams have no iterator at all.
import { isFunction } from '../../engine/intrinsics.js';
import { finished } from '../protocol/promises.js';
import { hasStreamClassIterator } from './iterator-owner.js';

export interface StreamReader {
  read(): Promise<IteratorResult<unknown>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

/**
 * Whether `value` is a web stream that we should read through `getReader()`. The answer is false if the user gave it a
 * custom iterator. `method` is the iterator method of `value`, if it has one.
 */
export const isWebStream = (value: any, method: unknown): boolean =>
  isFunction(value.getReader) && (method ? hasStreamClassIterator(value, 'pipeTo') : !('next' in value));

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
      // The stream may have just ended, and our caller may not have seen that yet. The lock is then already released.
      if (isReleased) return finished();
      // `cancel` ends a pending read at once, so the lock can be released before cancelling has finished.
      const cancelled = reader.cancel();
      release();
      await cancelled;
      return finished();
    },
  };
}
