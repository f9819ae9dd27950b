export const ignore = (): void => {};

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  (typeof value === 'object' ? value !== null : typeof value === 'function') &&
  typeof (value as PromiseLike<unknown>).then === 'function';

/** Awaits both. The first one's error wins. */
export function settleBoth(first: Promise<void>, second: Promise<void>): Promise<void> {
  const both = first.then(() => second);
  both.catch(ignore);
  return second.catch(ignore).then(() => both);
}

export const finished = (): IteratorReturnResult<undefined> => ({ value: undefined, done: true });
