import { filterMapAlgorithm } from '../adapters/filter-map.js';
import { filterAlgorithm } from '../adapters/filter.js';
import { flatMapAlgorithm } from '../adapters/flat-map.js';
import { rules } from '../adapters/internal/rules.js';
import type { NumericOptions } from '../adapters/map-numeric.js';
import { mapAlgorithm } from '../adapters/map.js';
import type { Undersized } from '../adapters/windows.js';
import { every } from '../consumers/every.js';
import { find } from '../consumers/find.js';
import { forEach } from '../consumers/for-each.js';
import { includes } from '../consumers/includes.js';
import { join } from '../consumers/join.js';
import { readInto } from '../consumers/read-into.js';
import { reduce } from '../consumers/reduce.js';
import { some } from '../consumers/some.js';
import { toArray } from '../consumers/to-array.js';
import { methodDescriptor } from '../engine/intrinsics.js';
import { followRule } from '../protocol/adapter.js';
import { createHelper, helperPrototype } from '../protocol/helper.js';
import { openSource } from '../protocol/open.js';
import { SequenceState } from '../protocol/sequence.js';
import type { HelperState } from '../protocol/state.js';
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

function createChainPrototype(): object {
  'use strict';
  const prototype = Object.create(helperPrototype);
  function addMethods<Fn>(
    table: Record<string, Fn>,
    run: (fn: Fn, self: Source<unknown>, args: unknown[], name: string) => unknown,
  ): void {
    Object.keys(table).forEach((name) => {
      const fn = table[name];
      function method(this: Source<unknown>, ...args: unknown[]): unknown {
        return run(fn, this, args, name);
      }
      Object.defineProperty(prototype, name, methodDescriptor(method));
    });
  }
  addMethods<AnyFunction>(
    {
      filter: filterAlgorithm,
      filterMap: filterMapAlgorithm,
      map: mapAlgorithm,
      flatMap: flatMapAlgorithm,
    },
    (algorithm, self, args, name) =>
      createHelper(callWithSource(algorithm, openSource(self, name), args) as HelperState, prototype),
  );
  addMethods(rules, (makeRule, self, args, name) =>
    createHelper(followRule(openSource(self, name), makeRule, args as never), prototype),
  );
  addMethods<AnyFunction>(
    { every, find, forEach, includes, join, readInto, reduce, some, toArray },
    callWithSource,
  );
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
  const state = new SequenceState<T>(record, () => false);
  state.enter(record, getIteratorDirect(record));
  return createHelper(state, chainPrototype) as unknown as chain<T>;
}
