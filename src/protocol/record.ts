import type { HelperState } from './helper.js';

/** https://tc39.es/ecma262/#sec-iterator-records */
export interface IteratorRecord<T> {
  /** The helper that reads the iterator, for error messages. */
  readonly name: string;
  readonly iterator: object;
  /** Unset until `getIteratorDirect`, which comes after the arguments are checked. */
  next: unknown;
  /** Set by helpers that outlive their source: it has ended, so it must not be closed. */
  done: boolean;
  /** Short cut: the iterator is one of our helpers. */
  helper: HelperState<T> | undefined;
  /** Short cut: nobody else holds the iterator, and it would give this array's items. */
  array: readonly T[] | undefined;
  index: number;
}

export function createRecord<T>(name: string, iterator: object, array?: readonly T[]): IteratorRecord<T> {
  return { name, iterator, next: undefined, done: false, helper: undefined, array, index: 0 };
}
