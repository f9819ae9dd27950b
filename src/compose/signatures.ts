// TypeScript infers a callback's parameter from the stage before it only through one signature
// for each number of stages.
import type { Source } from '../protocol/types.js';
import type { AnyStage } from './stage.js';

/** Its `this` type fits no consumer from `iterfuse/ops`, so even one whose result is iterable cannot stand here. */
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

type CheckedLength = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;

/** More than 12 stages, or a list of unknown length. Its signature comes first, as an error quotes the last. */
type Unchecked<Length> = AnyStage[] & { length: Length } & (Length extends CheckedLength ? never : unknown);

/** What each stage of an array must be, given the one before. It explains an array that no other signature took. */
type Fitting<Stages, In = never> = Stages extends readonly [(source: never) => infer Result, ...infer Rest]
  ? readonly [Rest extends [] ? (source: In) => unknown : Middle<In, unknown>, ...Fitting<Rest, Result>]
  : readonly [];

type Listed<Stages extends readonly unknown[]> = Stages['length'] extends CheckedLength
  ? Fitting<Stages>
  : readonly AnyStage[];

/** From the first stage's source to the last one's result. */
type Ends<Stages extends readonly unknown[]> = Stages['length'] extends CheckedLength
  ? Stages extends readonly [(source: infer In) => unknown, ...unknown[], (source: never) => infer Result]
    ? (source: In) => Result
    : (source: AnySource) => unknown
  : (source: AnySource) => unknown;

type AnySource = Source<unknown>;

// prettier-ignore
export interface Pipe {
  <Length extends number>(source: AnySource, ...stages: Unchecked<Length>): unknown;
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
}

// prettier-ignore
export interface Pipeline {
  <Length extends number>(...stages: Unchecked<Length>): (source: AnySource) => unknown;
  (stages?: []): <A extends AnySource>(source: A) => A;
  <A = AnySource, R = unknown>(...stages: Stages1<A, R>): (source: A) => R;
  <A = AnySource, B = unknown, R = unknown>(...stages: Stages2<A, B, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, R = unknown>(...stages: Stages3<A, B, C, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, R = unknown>(...stages: Stages4<A, B, C, D, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, R = unknown>(...stages: Stages5<A, B, C, D, E, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, R = unknown>(...stages: Stages6<A, B, C, D, E, F, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, R = unknown>(...stages: Stages7<A, B, C, D, E, F, G, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, R = unknown>(...stages: Stages8<A, B, C, D, E, F, G, H, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, R = unknown>(...stages: Stages9<A, B, C, D, E, F, G, H, I, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, R = unknown>(...stages: Stages10<A, B, C, D, E, F, G, H, I, J, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, R = unknown>(...stages: Stages11<A, B, C, D, E, F, G, H, I, J, K, R>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, L = unknown, R = unknown>(...stages: Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R>): (source: A) => R;
  <A = AnySource, R = unknown>(stages: Readonly<Stages1<A, R>>): (source: A) => R;
  <A = AnySource, B = unknown, R = unknown>(stages: Readonly<Stages2<A, B, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, R = unknown>(stages: Readonly<Stages3<A, B, C, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, R = unknown>(stages: Readonly<Stages4<A, B, C, D, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, R = unknown>(stages: Readonly<Stages5<A, B, C, D, E, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, R = unknown>(stages: Readonly<Stages6<A, B, C, D, E, F, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, R = unknown>(stages: Readonly<Stages7<A, B, C, D, E, F, G, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, R = unknown>(stages: Readonly<Stages8<A, B, C, D, E, F, G, H, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, R = unknown>(stages: Readonly<Stages9<A, B, C, D, E, F, G, H, I, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, R = unknown>(stages: Readonly<Stages10<A, B, C, D, E, F, G, H, I, J, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, R = unknown>(stages: Readonly<Stages11<A, B, C, D, E, F, G, H, I, J, K, R>>): (source: A) => R;
  <A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, L = unknown, R = unknown>(stages: Readonly<Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R>>): (source: A) => R;
  <Stages extends readonly unknown[] | []>(stages: Stages & Listed<Stages>): Ends<Stages>;
}
