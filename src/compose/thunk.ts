import { requireFunction } from '../protocol/errors.js';
import { callWithSource } from './stage.js';

/**
 * Makes a stage out of any function that takes the source first: `(source) => fn(source, ...args)`,
 * with `this` null.
 *
 * @example
 * import { pipe, take, thunk } from 'iterfuse';
 * [...pipe('abc', thunk(take, 2))]; // => ['a', 'b']
 */
export function thunk<S, Args extends unknown[], R>(
  fn: (source: S, ...args: Args) => R,
  ...args: Args
): (source: S) => R {
  requireFunction('thunk', 'fn', fn);
  return (source) => callWithSource(fn, source, args) as R;
}
