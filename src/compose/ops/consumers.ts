import { every as everyHelper } from '../../consumers/every.js';
import { find as findHelper } from '../../consumers/find.js';
import { forEach as forEachHelper } from '../../consumers/for-each.js';
import { includes as includesHelper } from '../../consumers/includes.js';
import { join as joinHelper } from '../../consumers/join.js';
import { readInto as readIntoHelper } from '../../consumers/read-into.js';
import { reduce as reduceHelper } from '../../consumers/reduce.js';
import { some as someHelper } from '../../consumers/some.js';
import { toArray as toArrayHelper } from '../../consumers/to-array.js';
import type { BoundCallback, Callback, Guard, Out, Reducer, Source } from '../../protocol/types.js';
import type { Consumer } from '../signatures.js';
import type { AnyStage } from '../stage.js';
import { dataLast } from './data-last.js';

/**
 * Whether `fn(value, index)` is truthy for all items.
 *
 * @example
 * import { every } from 'iterfuse/ops';
 * every((n) => n > 0)([1, 2]); // => true
 */
export function every<T>(fn: Callback<T, unknown>): Consumer<T, boolean>;
export function every(...args: unknown[]): AnyStage {
  return dataLast('every', everyHelper, args);
}

/**
 * The first item for which `fn(value, index)` is truthy, or `undefined`.
 *
 * @example
 * import { find } from 'iterfuse/ops';
 * find((n) => n > 1)([1, 2, 3]); // => 2
 */
export function find<T, S extends T>(fn: Guard<T, S>): Consumer<T, S | undefined>;
export function find<T>(fn: Callback<T, unknown>): Consumer<T, T | undefined>;
export function find(...args: unknown[]): AnyStage {
  return dataLast('find', findHelper, args);
}

/**
 * Calls `fn(value, index)` for each item.
 *
 * @example
 * import { forEach } from 'iterfuse/ops';
 * const seen = [];
 * forEach((letter) => seen.push(letter))('ab');
 * seen; // => ['a', 'b']
 */
export function forEach<T>(fn: Callback<T, unknown>): Consumer<T, void>;
export function forEach(...args: unknown[]): AnyStage {
  return dataLast('forEach', forEachHelper, args);
}

/**
 * Whether `wanted` is among the items after the first `skip`.
 *
 * @example
 * import { includes } from 'iterfuse/ops';
 * includes(2)([1, 2]); // => true
 */
export function includes<T>(wanted: NoInfer<T>, skip?: number): Consumer<T, boolean>;
export function includes(...args: unknown[]): AnyStage {
  return dataLast('includes', includesHelper, args);
}

/**
 * The items as one string, with `separator`, by default a comma, between them.
 *
 * @example
 * import { join } from 'iterfuse/ops';
 * join('-')([1, 2]); // => '1-2'
 */
export function join(separator?: string): Consumer<unknown, string>;
export function join(...args: unknown[]): AnyStage {
  return dataLast('join', joinHelper, args);
}

/**
 * Fills `out` from index 0, returns how many items it wrote, and leaves the source open.
 *
 * @example
 * import { readInto } from 'iterfuse/ops';
 * readInto([0, 0, 0])([1, 2].values()); // => 2
 */
export function readInto<O extends Out<unknown>>(out: O): Consumer<O[number], number>;
export function readInto(...args: unknown[]): AnyStage {
  return dataLast('readInto', readIntoHelper, args);
}

/**
 * Folds the items with `fn(accumulator, value, index)`. Every run starts from the same `initial`.
 *
 * @example
 * import { reduce } from 'iterfuse/ops';
 * reduce((sum, n) => sum + n, 0)([1, 2, 3]); // => 6
 */
export function reduce<T>(fn: Reducer<T, T>): Consumer<T, T>;
export function reduce<T, U>(fn: Reducer<T, U>, initial: U): Consumer<T, U>;
export function reduce(...args: unknown[]): AnyStage {
  return dataLast('reduce', reduceHelper, args);
}

/**
 * Whether `fn(value, index)` is truthy for any item.
 *
 * @example
 * import { some } from 'iterfuse/ops';
 * some((n) => n > 1)([1, 2]); // => true
 */
export function some<T>(fn: Callback<T, unknown>): Consumer<T, boolean>;
export function some(...args: unknown[]): AnyStage {
  return dataLast('some', someHelper, args);
}

/**
 * Collects the items into a new array, or into `out`, which every run then shares.
 * It never grows `out`, and a full `out` closes the source.
 *
 * @example
 * import { toArray } from 'iterfuse/ops';
 * toArray()('ab'); // => ['a', 'b']
 * toArray(new Uint8Array(2))([1, 2, 3]); // => new Uint8Array([1, 2])
 */
export function toArray(): <T>(this: void | object, source: Source<T>) => T[];
export function toArray<T, U, This = undefined>(
  mapFn: BoundCallback<This, T, U>,
  thisArg?: This,
): Consumer<T, U[]>;
export function toArray<O extends Out<unknown>>(out: O): Consumer<O[number], O>;
export function toArray<T, O extends Out<unknown>, This = undefined>(
  out: O,
  mapFn: BoundCallback<This, T, O[number]>,
  thisArg?: This,
): Consumer<T, O>;
export function toArray(...args: unknown[]): AnyStage {
  return dataLast('toArray', toArrayHelper, args);
}
