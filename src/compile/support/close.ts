import { closeOnError, iteratorClose } from '../../protocol/close.js';
import { createRecord } from '../../protocol/record.js';

/** Closes an iterator that a generated loop reads. `name` is the helper that opened it, for error messages. */
export function close(iterator: object, name: string): void {
  if ('return' in iterator) iteratorClose(createRecord(name, iterator));
}

/** Closes `iterator`, if there is one, because of `error`. Returns `error`, for the loop to throw. */
export const abandon = (iterator: object | undefined, error: unknown): unknown =>
  closeOnError(iterator && createRecord('', iterator), error);
