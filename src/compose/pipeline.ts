import { readStages, runStages } from './run-stages.js';
import type { AnySource, Ends, Listed, Stages1, Stages2, Stages3, Stages4, Stages5, Stages6, Stages7, Stages8, Stages9, Stages10, Stages11, Stages12, Unchecked } from './signatures.js';
import type { AnyStage } from './stage.js';

/**
 * Joins stages into one function, which takes the source later and then works as `pipe` does. Pass the
 * stages one by one, or as one array.
 *
 * You can call the result as often as you like, even from one of its own callbacks. All the calls share
 * the arguments that you gave the stages, such as a buffer or the `initial` of `reduce`.
 *
 * @example
 * import { pipeline } from 'iterfuse';
 * import { join, take } from 'iterfuse/ops';
 * const firstTwo = pipeline(take(2), join('+'));
 * firstTwo('abc'); // => 'a+b'
 * firstTwo([1, 2, 3]); // => '1+2'
 */
export function pipeline<Length extends number>(...stages: Unchecked<Length>): (source: AnySource) => unknown;
export function pipeline(stages?: []): <A extends AnySource>(source: A) => A;
export function pipeline<A = AnySource, R = unknown>(...stages: Stages1<A, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, R = unknown>(...stages: Stages2<A, B, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, R = unknown>(...stages: Stages3<A, B, C, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, R = unknown>(...stages: Stages4<A, B, C, D, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, R = unknown>(...stages: Stages5<A, B, C, D, E, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, R = unknown>(...stages: Stages6<A, B, C, D, E, F, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, R = unknown>(...stages: Stages7<A, B, C, D, E, F, G, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, R = unknown>(...stages: Stages8<A, B, C, D, E, F, G, H, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, R = unknown>(...stages: Stages9<A, B, C, D, E, F, G, H, I, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, R = unknown>(...stages: Stages10<A, B, C, D, E, F, G, H, I, J, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, R = unknown>(...stages: Stages11<A, B, C, D, E, F, G, H, I, J, K, R>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, L = unknown, R = unknown>(...stages: Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R>): (source: A) => R;
export function pipeline<A = AnySource, R = unknown>(stages: Readonly<Stages1<A, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, R = unknown>(stages: Readonly<Stages2<A, B, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, R = unknown>(stages: Readonly<Stages3<A, B, C, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, R = unknown>(stages: Readonly<Stages4<A, B, C, D, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, R = unknown>(stages: Readonly<Stages5<A, B, C, D, E, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, R = unknown>(stages: Readonly<Stages6<A, B, C, D, E, F, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, R = unknown>(stages: Readonly<Stages7<A, B, C, D, E, F, G, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, R = unknown>(stages: Readonly<Stages8<A, B, C, D, E, F, G, H, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, R = unknown>(stages: Readonly<Stages9<A, B, C, D, E, F, G, H, I, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, R = unknown>(stages: Readonly<Stages10<A, B, C, D, E, F, G, H, I, J, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, R = unknown>(stages: Readonly<Stages11<A, B, C, D, E, F, G, H, I, J, K, R>>): (source: A) => R;
export function pipeline<A = AnySource, B = unknown, C = unknown, D = unknown, E = unknown, F = unknown, G = unknown, H = unknown, I = unknown, J = unknown, K = unknown, L = unknown, R = unknown>(stages: Readonly<Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R>>): (source: A) => R;
export function pipeline<Stages extends readonly unknown[] | []>(stages: Stages & Listed<Stages>): Ends<Stages>;
export function pipeline(...args: unknown[]): AnyStage {
  const stages = readStages('pipeline', args);
  return (source) => runStages('pipeline', source, stages);
}
