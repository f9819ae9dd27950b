import { chunks } from '../adapters/chunks.js';
import { dropWhile } from '../adapters/drop-while.js';
import { drop } from '../adapters/drop.js';
import { filterMap } from '../adapters/filter-map.js';
import { filter } from '../adapters/filter.js';
import { flatMap } from '../adapters/flat-map.js';
import { mapNumeric, type NumericOptions } from '../adapters/map-numeric.js';
import { map } from '../adapters/map.js';
import { slice } from '../adapters/slice.js';
import { takeWhile } from '../adapters/take-while.js';
import { take } from '../adapters/take.js';
import { tap } from '../adapters/tap.js';
import { windows, type Undersized } from '../adapters/windows.js';
import { every } from '../consumers/every.js';
import { find } from '../consumers/find.js';
import { forEach } from '../consumers/for-each.js';
import { includes } from '../consumers/includes.js';
import { join } from '../consumers/join.js';
import { readInto } from '../consumers/read-into.js';
import { reduce } from '../consumers/reduce.js';
import { some } from '../consumers/some.js';
import { toArray } from '../consumers/to-array.js';
import { createAdapter } from '../protocol/adapter.js';
import { iteratorStepValue } from '../protocol/cursor.js';
import { createHelper, findState, helperPrototype } from '../protocol/helper.js';
import { methodDescriptor } from '../engine/intrinsics.js';
import { openSource } from '../protocol/open.js';
import { getIteratorDirect } from '../protocol/step.js';
import type {
  AnyFunction,
  BoundCallback,
  Callback,
  Defined,
  Guard,
  Holding,
  Out,
  Reducer,
  Source,
} from '../protocol/types.js';
import { callWithSource } from './stage.js';

/** What `chain` returns. It shares the function's name, so one import gives both. */
export interface chain<T> {
  next(): IteratorResult<T, undefined>;
  return(): IteratorResult<T, undefined>;
  [Symbol.iterator](): chain<T>;

  chunks(size: number): chain<T[]>;
  drop(limit: number): chain<T>;
  dropWhile(fn: Callback<T, unknown>): chain<T>;
  filter<S extends T>(fn: Guard<T, S>): chain<S>;
  filter(fn: Callback<T, unknown>): chain<T>;
  filterMap<U, This = undefined>(fn: BoundCallback<This, T, U>, thisArg?: This): chain<Defined<U>>;
  flatMap<U>(fn: Callback<T, Source<U> & object>): chain<U>;
  map<U>(fn: Callback<T, U>): chain<U>;
  mapNumeric<U, Invalid = number>(
    fn: (value: number) => U,
    options?: NumericOptions<Invalid>,
  ): chain<U | Invalid>;
  slice(begin?: number, end?: number): chain<T>;
  take(limit: number): chain<T>;
  takeWhile<S extends T>(fn: Guard<T, S>): chain<S>;
  takeWhile(fn: Callback<T, unknown>): chain<T>;
  tap(fn: Callback<T, unknown>): chain<T>;
  windows(size: number, undersized?: Undersized): chain<T[]>;

  every(fn: Callback<T, unknown>): boolean;
  find<S extends T>(fn: Guard<T, S>): S | undefined;
  find(fn: Callback<T, unknown>): T | undefined;
  forEach(fn: Callback<T, unknown>): void;
  includes(wanted: T, skip?: number): boolean;
  join(separator?: string): string;
  readInto<O extends Out<unknown>>(out: Holding<O, T>): number;
  reduce(fn: Reducer<T, T>): T;
  reduce<U>(fn: Reducer<T, U>, initial: U): U;
  some(fn: Callback<T, unknown>): boolean;
  toArray(): T[];
  toArray<U, This = undefined>(mapFn: BoundCallback<This, T, U>, thisArg?: This): U[];
  toArray<O extends Out<unknown>>(out: Holding<O, T>): O;
  toArray<O extends Out<unknown>, This = undefined>(
    out: O,
    mapFn: BoundCallback<This, T, O[number]>,
    thisArg?: This,
  ): O;
}

/** Hands a new helper's state over to a chain, so that a link costs nothing per item. */
function toChain<T>(helper: unknown): chain<T> {
  return createHelper(findState(helper as object)!, chainPrototype) as unknown as chain<T>;
}

function createChainPrototype(): object {
  const prototype = Object.create(helperPrototype);
  function addMethods(helpers: Record<string, AnyFunction>, finish: (result: unknown) => unknown): void {
    Object.keys(helpers).forEach((name) => {
      const helper = helpers[name];
      Object.defineProperty(
        prototype,
        name,
        methodDescriptor(function (this: unknown, ...args: unknown[]) {
          return finish(callWithSource(helper, this, args));
        }),
      );
    });
  }
  addMethods(
    {
      chunks,
      drop,
      dropWhile,
      filter,
      filterMap,
      flatMap,
      map,
      mapNumeric,
      slice,
      take,
      takeWhile,
      tap,
      windows,
    },
    toChain,
  );
  addMethods({ every, find, forEach, includes, join, readInto, reduce, some, toArray }, (result) => result);
  return prototype;
}

const chainPrototype = /* @__PURE__ */ createChainPrototype();

/**
 * An iterator with every one-source helper as a method, whether or not a polyfill is installed.
 * Lazy methods return a chain.
 *
 * @example
 * import { chain } from 'iterfuse';
 * chain([{ size: 3 }, {}, { size: 5 }]).filterMap((row) => row.size).slice(-1).toArray(); // => [5]
 */
export function chain<T>(source: Source<T>): chain<T> {
  const record = openSource(source, 'chain');
  const cursor = getIteratorDirect(record);
  return toChain(createAdapter(record, () => iteratorStepValue(cursor)));
}
