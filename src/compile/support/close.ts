import { closeOnError, iteratorClose } from '../../protocol/close.js';
import { createRecord } from '../../protocol/record.js';

/** Closes what a loop reads. `name` is the helper's that opened it. */
export function close(iterator: object, name: string): void {
  if ('return' in iterator) iteratorClose(createRecord(name, iterator));
}

/** Closes it, if there is one, because of `error`. Gives that back, for the loop to throw. */
export const abandon = (iterator: object | undefined, error: unknown): unknown =>
  closeOnError(iterator && createRecord('', iterator), error);
