import { readStages } from '../compose/run-stages.js';
import type { pipeline } from '../compose/pipeline.js';
import { callWithSource, type AnyStage } from '../compose/stage.js';
import { requireFunction } from '../protocol/errors.js';
import { requireIterator } from './arguments.js';

/**
 * Replaces `@stdlib/iter/pipeline`: composes iterator functions, given one by one or as an array,
 * left to right. Unlike `pipeline`, it takes only iterators and never closes one.
 *
 * @example
 * import { array2iterator, iterHead, iterPipeline, iterSome, iterThunk } from 'iterfuse/stdlib';
 * const threeOfFive = iterPipeline(iterThunk(iterHead, 5), iterThunk(iterSome, 3));
 * threeOfFive(array2iterator([0, 0, 1, 1, 1, 0])); // => true
 */
export const iterPipeline = function iterPipeline(...args: unknown[]): AnyStage {
  const stages = readStages('iterPipeline', args);
  if (stages.length === 0) throw new Error('iterPipeline: stages must be at least one function, got none');
  return (iterator) =>
    stages.reduce((value: unknown, stage, index) => {
      requireIterator('iterPipeline', value, index > 0 ? `the result of stage ${index}` : 'iterator');
      return stage(value as never);
    }, iterator);
} as typeof pipeline;

/**
 * Replaces `@stdlib/iter/pipeline-thunk`: `(iterator) => fn(iterator, ...args)`, with `this` null.
 *
 * @example
 * import { array2iterator, iterHead, iterThunk } from 'iterfuse/stdlib';
 * [...iterThunk(iterHead, 1)(array2iterator([7, 8]))]; // => [7]
 */
export function iterThunk<S, Args extends unknown[], R>(
  fn: (iterator: S, ...args: Args) => R,
  ...args: Args
): (iterator: S) => R {
  requireFunction('iterThunk', 'fn', fn);
  return (iterator) => {
    requireIterator('iterThunk', iterator);
    return callWithSource(fn, iterator, args) as R;
  };
}
