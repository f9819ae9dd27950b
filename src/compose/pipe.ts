import { closeOnError } from '../protocol/close.js';
import { openSource } from '../protocol/open.js';
import type { Source } from '../protocol/types.js';
import { requireStages, runStages } from './run-stages.js';
import type { AnySource, Stages1, Stages2, Stages3, Stages4, Stages5, Stages6, Stages7, Stages8, Stages9, Stages10, Stages11, Stages12, Unchecked } from './signatures.js';
import type { AnyStage } from './stage.js';

/**
 * Passes a source through stages, from left to right. A stage is a function that takes a source.
 * `iterfuse/ops` makes a stage of each lazy helper and consumer, and you can write your own. Each stage
 * but the last must return a source.
 *
 * If a stage of your own throws, the iterator that the stage before it made is closed, even if your stage
 * has closed it already. If your own stage comes first and throws, `pipe` does not close the source that
 * you passed in.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { filterMap, toArray } from 'iterfuse/ops';
 * pipe([{ file: 1 }, {}, { file: 2 }], filterMap((row) => row.file), toArray()); // => [1, 2]
 */
export function pipe<Length extends number>(source: AnySource, ...stages: Unchecked<Length>): unknown;
export function pipe<A extends AnySource>(source: A): A;
export function pipe<A extends AnySource, R>(source: A, ...stages: Stages1<A, R>): R;
export function pipe<A extends AnySource, B, R>(source: A, ...stages: Stages2<A, B, R>): R;
export function pipe<A extends AnySource, B, C, R>(source: A, ...stages: Stages3<A, B, C, R>): R;
export function pipe<A extends AnySource, B, C, D, R>(source: A, ...stages: Stages4<A, B, C, D, R>): R;
export function pipe<A extends AnySource, B, C, D, E, R>(source: A, ...stages: Stages5<A, B, C, D, E, R>): R;
export function pipe<A extends AnySource, B, C, D, E, F, R>(source: A, ...stages: Stages6<A, B, C, D, E, F, R>): R;
export function pipe<A extends AnySource, B, C, D, E, F, G, R>(source: A, ...stages: Stages7<A, B, C, D, E, F, G, R>): R;
export function pipe<A extends AnySource, B, C, D, E, F, G, H, R>(source: A, ...stages: Stages8<A, B, C, D, E, F, G, H, R>): R;
export function pipe<A extends AnySource, B, C, D, E, F, G, H, I, R>(source: A, ...stages: Stages9<A, B, C, D, E, F, G, H, I, R>): R;
export function pipe<A extends AnySource, B, C, D, E, F, G, H, I, J, R>(source: A, ...stages: Stages10<A, B, C, D, E, F, G, H, I, J, R>): R;
export function pipe<A extends AnySource, B, C, D, E, F, G, H, I, J, K, R>(source: A, ...stages: Stages11<A, B, C, D, E, F, G, H, I, J, K, R>): R;
export function pipe<A extends AnySource, B, C, D, E, F, G, H, I, J, K, L, R>(source: A, ...stages: Stages12<A, B, C, D, E, F, G, H, I, J, K, L, R>): R;
export function pipe(source: Source<unknown>, ...stages: AnyStage[]): unknown {
  try {
    requireStages('pipe', stages);
  } catch (error) {
    throw closeOnError(openSource(source, 'pipe'), error);
  }
  return runStages('pipe', source, stages);
}
