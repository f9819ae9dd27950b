import { isFunction, isObject } from '../../engine/intrinsics.js';

export const ignore = (): void => {};

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && isFunction(value.then);

/** Waits until both promises have settled. If both reject, the error of `first` is used. */
export function settleBoth(first: Promise<void>, second: Promise<void>): Promise<void> {
  const both = first.then(() => second);
  both.catch(ignore);
  return second.catch(ignore).then(() => both);
}

export const finished = (): IteratorReturnResult<undefined> => ({ value: undefined, done: true });
