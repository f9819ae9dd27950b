// The types of `pipe`, `pipeline` and `compile`. They need one overload for each number of stages, because only then
// can TypeScript infer a callback's parameter from the previous stage.
import type { Source } from '../protocol/types.js';
import type { AnyStage } from './stage.js';

/**
 * Any stage but the last. Consumers from `iterfuse/ops` declare a `this` type that conflicts with this one. That
 * rejects a consumer before the last stage even if it returns an iterable, as `toArray()` does.
 */
type Middle<In, Result> = (this: 'a stage before the last', source: In) => Result & Source<unknown>;

export type Stages1<A, R> = [(source: A) => R];
export type Stages2<A, B, R> = [Middle<A, B>, ...Stages1<B, R>];
export type Stages3<A, B, C, R> = [Middle<A, B>, ...Stages2<B, C, R>];
export type Stages4<A, B, C, D, R> = [Middle<A, B>, ...Stages3<B, C, D, R>];
export type Stages5<A, B, C, D, E, R> = [Middle<A, B>, ...Stages4<B, C, D, E, R>];
export type Stages6<A, B, C, D, E, F, R> = [Middle<A, B>, ...Stages5<B, C, D, E, F, R>];
export type Stages7<A, B, C, D, E, F, G, R> = [Middle<A, B>, ...Stages6<B, C, D, E, F, G, R>];
export type Stages8<A, B, C, D, E, F, G, H, R> = [Middle<A, B>, ...Stages7<B, C, D, E, F, G, H, R>];
export type Stages9<A, B, C, D, E, F, G, H, I, R> = [Middle<A, B>, ...Stages8<B, C, D, E, F, G, H, I, R>];
export type Stages10<A, B, C, D, E, F, G, H, I, J, R> = [
  Middle<A, B>,
  ...Stages9<B, C, D, E, F, G, H, I, J, R>,
];
export type Stages11<A, B, C, D, E, F, G, H, I, J, K, R> = [
  Middle<A, B>,
  ...Stages10<B, C, D, E, F, G, H, I, J, K, R>,
];
export type Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R> = [
  Middle<A, B>,
  ...Stages11<B, C, D, E, F, G, H, I, J, K, L, R>,
];

type CheckedLength = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;

/**
 * More than 12 stages, or a list of unknown length. The overload that uses this type must not come last: when no
 * overload matches, TypeScript reports the error for the last one, and an error about this type would not help.
 */
export type Unchecked<Length> = AnyStage[] & { length: Length } & (Length extends CheckedLength
    ? never
    : unknown);

/**
 * The type that each stage in an array must have, given the previous stage. This produces a useful type error for an
 * array that no other overload accepts.
 */
type Fitting<Stages, In = never> = Stages extends readonly [(source: never) => infer Result, ...infer Rest]
  ? readonly [Rest extends [] ? (source: In) => unknown : Middle<In, unknown>, ...Fitting<Rest, Result>]
  : readonly [];

export type Listed<Stages extends readonly unknown[]> = Stages['length'] extends CheckedLength
  ? Fitting<Stages>
  : readonly AnyStage[];

/** A function from the first stage's source to the last stage's result. */
export type Ends<Stages extends readonly unknown[]> = Stages['length'] extends CheckedLength
  ? Stages extends readonly [(source: infer In) => unknown, ...unknown[], (source: never) => infer Result]
    ? (source: In) => Result
    : (source: AnySource) => unknown
  : (source: AnySource) => unknown;

export type AnySource = Source<unknown>;
