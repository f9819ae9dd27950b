// Written by `npm run derive` from the helpers' own files. Do not edit.
import { filter } from '../adapters/filter.js';
import { scan } from '../adapters/scan.js';
import { takeWhile } from '../adapters/take-while.js';
import { callWithSource, type AnyStage } from './stage.js';
import { find } from '../consumers/find.js';
import { partition } from '../consumers/partition.js';
import { reduce } from '../consumers/reduce.js';
import { toArray } from '../consumers/to-array.js';
import { requireFunction } from '../protocol/errors.js';
import {
  type BoundCallback,
  type Callback,
  type Guard,
  type Helper,
  type Narrowed,
  type Out,
  type Reducer,
  type Source,
} from '../protocol/types.js';

type Exactly<Fn, Wanted> = Fn &
  ((<X>() => X extends Fn ? 1 : 2) extends <X>() => X extends Wanted ? 1 : 2 ? unknown : never);

/**
 * Makes a stage out of any function that takes the source first. The stage is
 * `(source) => fn(source, ...args)`, and it calls `fn` with `null` as its `this`.
 *
 * @example
 * import { pipe, take, thunk } from 'iterfuse';
 * [...pipe('abc', thunk(take, 2))]; // => ['a', 'b']
 */
export function thunk<Fn, T, S extends T>(
  helper: Exactly<Fn, typeof filter>,
  fn: Guard<T, S>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Narrowed<Item, S>>;
export function thunk<Fn, T>(
  helper: Exactly<Fn, typeof filter>,
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Item>;
export function thunk<Fn, T>(
  helper: Exactly<Fn, typeof scan>,
  fn: Reducer<T, T>,
): (source: Source<T>) => Helper<T>;
export function thunk<Fn, T, U>(
  helper: Exactly<Fn, typeof scan>,
  fn: Reducer<T, U>,
  initial: U,
): (source: Source<T>) => Helper<U>;
export function thunk<Fn, T, S extends T>(
  helper: Exactly<Fn, typeof takeWhile>,
  fn: Guard<T, S>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Narrowed<Item, S>>;
export function thunk<Fn, T>(
  helper: Exactly<Fn, typeof takeWhile>,
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Item>;
export function thunk<Fn, T, S extends T>(
  helper: Exactly<Fn, typeof find>,
  fn: Guard<T, S>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Narrowed<Item, S> | undefined;
export function thunk<Fn, T>(
  helper: Exactly<Fn, typeof find>,
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Item | undefined;
export function thunk<Fn, T, S extends T>(
  helper: Exactly<Fn, typeof partition>,
  fn: Guard<T, S>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => [Narrowed<Item, S>[], Exclude<Item, S>[]];
export function thunk<Fn, T>(
  helper: Exactly<Fn, typeof partition>,
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => [Item[], Item[]];
export function thunk<Fn, T>(helper: Exactly<Fn, typeof reduce>, fn: Reducer<T, T>): (source: Source<T>) => T;
export function thunk<Fn, T, U>(
  helper: Exactly<Fn, typeof reduce>,
  fn: Reducer<T, U>,
  initial: U,
): (source: Source<T>) => U;
export function thunk<Fn>(helper: Exactly<Fn, typeof toArray>): <T>(source: Source<T>) => T[];
export function thunk<Fn, T, U, This = undefined>(
  helper: Exactly<Fn, typeof toArray>,
  mapFn: BoundCallback<This, T, U>,
  thisArg?: This,
): (source: Source<T>) => U[];
export function thunk<Fn, T, U = T, This = undefined>(
  helper: Exactly<Fn, typeof toArray>,
  out: undefined,
  mapFn?: BoundCallback<This, T, U>,
  thisArg?: This,
): (source: Source<T>) => U[];
export function thunk<Fn, O extends Out<unknown>>(
  helper: Exactly<Fn, typeof toArray>,
  out: O,
): (source: Source<O[number]>) => O;
export function thunk<Fn, T, O extends Out<unknown>, This = undefined>(
  helper: Exactly<Fn, typeof toArray>,
  out: O,
  mapFn: BoundCallback<This, T, O[number]>,
  thisArg?: This,
): (source: Source<T>) => O;
export function thunk<Fn, T, U>(
  helper: Exactly<Fn, typeof toArray>,
  mapFn: Callback<T, U> | undefined,
): <Item extends T = T>(source: Source<Item> | Source<T>) => (Item | U)[];
export function thunk<Fn, O extends Out<unknown>>(
  helper: Exactly<Fn, typeof toArray>,
  out: O | undefined,
): (source: Source<O[number]>) => O | O[number][];
export function thunk<Fn, T, O extends Out<unknown>, U extends O[number], This = undefined>(
  helper: Exactly<Fn, typeof toArray>,
  out: O | undefined,
  mapFn: BoundCallback<This, T, U>,
  thisArg?: This,
): (source: Source<T>) => O | U[];
export function thunk<Fn, O extends Out<unknown>, This = undefined>(
  helper: Exactly<Fn, typeof toArray>,
  out: O | undefined,
  mapFn: BoundCallback<This, O[number], O[number]> | undefined,
  thisArg?: This,
): (source: Source<O[number]>) => O | O[number][];
export function thunk<S, Args extends unknown[], R>(
  fn: (source: S, ...args: Args) => R,
  ...args: Args
): (source: S) => R;
export function thunk(fn: any, ...args: unknown[]): AnyStage {
  requireFunction('thunk', 'fn', fn);
  return (source) => callWithSource(fn, source, args);
}
