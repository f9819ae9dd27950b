// TypeScript infers a callback's parameter from the stage before it only through one signature
// for each number of stages.
import type { Source } from '../protocol/types.js';
import type { AnyStage } from './stage.js';

/**
 * A stage from `iterfuse/ops` that ends a pipe. Its `this` type fits any real call but not
 * `Middle`, so even a consumer whose result is iterable cannot stand in the middle.
 */
export type Consumer<T, R> = (this: void | object, source: Source<T>) => R;

type Middle<In, Result> = (this: 'a stage before the last', source: In) => Result & Source<unknown>;

type Stages1<A, R> = [(source: A) => R];
type Stages2<A, B, R> = [Middle<A, B>, ...Stages1<B, R>];
type Stages3<A, B, C, R> = [Middle<A, B>, ...Stages2<B, C, R>];
type Stages4<A, B, C, D, R> = [Middle<A, B>, ...Stages3<B, C, D, R>];
type Stages5<A, B, C, D, E, R> = [Middle<A, B>, ...Stages4<B, C, D, E, R>];
type Stages6<A, B, C, D, E, F, R> = [Middle<A, B>, ...Stages5<B, C, D, E, F, R>];
type Stages7<A, B, C, D, E, F, G, R> = [Middle<A, B>, ...Stages6<B, C, D, E, F, G, R>];
type Stages8<A, B, C, D, E, F, G, H, R> = [Middle<A, B>, ...Stages7<B, C, D, E, F, G, H, R>];
type Stages9<A, B, C, D, E, F, G, H, I, R> = [Middle<A, B>, ...Stages8<B, C, D, E, F, G, H, I, R>];
type Stages10<A, B, C, D, E, F, G, H, I, J, R> = [Middle<A, B>, ...Stages9<B, C, D, E, F, G, H, I, J, R>];
type Stages11<A, B, C, D, E, F, G, H, I, J, K, R> = [
  Middle<A, B>,
  ...Stages10<B, C, D, E, F, G, H, I, J, K, R>,
];
type Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R> = [
  Middle<A, B>,
  ...Stages11<B, C, D, E, F, G, H, I, J, K, L, R>,
];

/** More than 12 stages, or a list of unknown length. */
type Unchecked<Stages extends readonly AnyStage[]> = Stages &
  (Stages['length'] extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 ? never : unknown);

type AnySource = Source<unknown>;

// prettier-ignore
export interface Pipe {
  <A extends AnySource>(source: A): A;
  <A extends AnySource, R>(source: A, ...stages: Stages1<A, R>): R;
  <A extends AnySource, B, R>(source: A, ...stages: Stages2<A, B, R>): R;
  <A extends AnySource, B, C, R>(source: A, ...stages: Stages3<A, B, C, R>): R;
  <A extends AnySource, B, C, D, R>(source: A, ...stages: Stages4<A, B, C, D, R>): R;
  <A extends AnySource, B, C, D, E, R>(source: A, ...stages: Stages5<A, B, C, D, E, R>): R;
  <A extends AnySource, B, C, D, E, F, R>(source: A, ...stages: Stages6<A, B, C, D, E, F, R>): R;
  <A extends AnySource, B, C, D, E, F, G, R>(source: A, ...stages: Stages7<A, B, C, D, E, F, G, R>): R;
  <A extends AnySource, B, C, D, E, F, G, H, R>(source: A, ...stages: Stages8<A, B, C, D, E, F, G, H, R>): R;
  <A extends AnySource, B, C, D, E, F, G, H, I, R>(source: A, ...stages: Stages9<A, B, C, D, E, F, G, H, I, R>): R;
  <A extends AnySource, B, C, D, E, F, G, H, I, J, R>(source: A, ...stages: Stages10<A, B, C, D, E, F, G, H, I, J, R>): R;
  <A extends AnySource, B, C, D, E, F, G, H, I, J, K, R>(source: A, ...stages: Stages11<A, B, C, D, E, F, G, H, I, J, K, R>): R;
  <A extends AnySource, B, C, D, E, F, G, H, I, J, K, L, R>(source: A, ...stages: Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R>): R;
  <Stages extends AnyStage[]>(source: AnySource, ...stages: Unchecked<Stages>): unknown;
}

// prettier-ignore
export interface Pipeline {
  (stages?: []): <A extends AnySource>(source: A) => A;
  <A, R>(...stages: Stages1<A, R>): (source: A) => R;
  <A, B, R>(...stages: Stages2<A, B, R>): (source: A) => R;
  <A, B, C, R>(...stages: Stages3<A, B, C, R>): (source: A) => R;
  <A, B, C, D, R>(...stages: Stages4<A, B, C, D, R>): (source: A) => R;
  <A, B, C, D, E, R>(...stages: Stages5<A, B, C, D, E, R>): (source: A) => R;
  <A, B, C, D, E, F, R>(...stages: Stages6<A, B, C, D, E, F, R>): (source: A) => R;
  <A, B, C, D, E, F, G, R>(...stages: Stages7<A, B, C, D, E, F, G, R>): (source: A) => R;
  <A, B, C, D, E, F, G, H, R>(...stages: Stages8<A, B, C, D, E, F, G, H, R>): (source: A) => R;
  <A, B, C, D, E, F, G, H, I, R>(...stages: Stages9<A, B, C, D, E, F, G, H, I, R>): (source: A) => R;
  <A, B, C, D, E, F, G, H, I, J, R>(...stages: Stages10<A, B, C, D, E, F, G, H, I, J, R>): (source: A) => R;
  <A, B, C, D, E, F, G, H, I, J, K, R>(...stages: Stages11<A, B, C, D, E, F, G, H, I, J, K, R>): (source: A) => R;
  <A, B, C, D, E, F, G, H, I, J, K, L, R>(...stages: Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R>): (source: A) => R;
  <A, R>(stages: Readonly<Stages1<A, R>>): (source: A) => R;
  <A, B, R>(stages: Readonly<Stages2<A, B, R>>): (source: A) => R;
  <A, B, C, R>(stages: Readonly<Stages3<A, B, C, R>>): (source: A) => R;
  <A, B, C, D, R>(stages: Readonly<Stages4<A, B, C, D, R>>): (source: A) => R;
  <A, B, C, D, E, R>(stages: Readonly<Stages5<A, B, C, D, E, R>>): (source: A) => R;
  <A, B, C, D, E, F, R>(stages: Readonly<Stages6<A, B, C, D, E, F, R>>): (source: A) => R;
  <A, B, C, D, E, F, G, R>(stages: Readonly<Stages7<A, B, C, D, E, F, G, R>>): (source: A) => R;
  <A, B, C, D, E, F, G, H, R>(stages: Readonly<Stages8<A, B, C, D, E, F, G, H, R>>): (source: A) => R;
  <A, B, C, D, E, F, G, H, I, R>(stages: Readonly<Stages9<A, B, C, D, E, F, G, H, I, R>>): (source: A) => R;
  <A, B, C, D, E, F, G, H, I, J, R>(stages: Readonly<Stages10<A, B, C, D, E, F, G, H, I, J, R>>): (source: A) => R;
  <A, B, C, D, E, F, G, H, I, J, K, R>(stages: Readonly<Stages11<A, B, C, D, E, F, G, H, I, J, K, R>>): (source: A) => R;
  <A, B, C, D, E, F, G, H, I, J, K, L, R>(stages: Readonly<Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R>>): (source: A) => R;
  <Stages extends AnyStage[]>(...stages: Unchecked<Stages>): (source: AnySource) => unknown;
  <Stages extends readonly AnyStage[] | []>(stages: Unchecked<Stages>): (source: AnySource) => unknown;
}
