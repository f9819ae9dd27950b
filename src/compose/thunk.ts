import { requireFunction } from '../protocol/errors.js';
import type { AnyFunction } from '../protocol/types.js';
import { callWithSource, type AnyStage } from './stage.js';
import type { Thunk } from './thunk-signatures.js';

/**
 * Makes a stage out of any function that takes the source first: `(source) => fn(source, ...args)`,
 * with `this` null.
 *
 * @example
 * import { pipe, take, thunk } from 'iterfuse';
 * [...pipe('abc', thunk(take, 2))]; // => ['a', 'b']
 */
export const thunk = function thunk(fn: AnyFunction, ...args: unknown[]): AnyStage {
  requireFunction('thunk', 'fn', fn);
  return (source) => callWithSource(fn, source, args);
} as unknown as Thunk;
