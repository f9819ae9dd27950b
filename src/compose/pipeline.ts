import { readStages, runStages } from './run-stages.js';
import type { Pipeline } from './signatures.js';
import type { AnyStage } from './stage.js';

/**
 * `pipe` with the source left for later. It takes the stages one by one or as an array. The
 * result is reusable and re-entrant: runs share no state.
 *
 * @example
 * import { pipeline } from 'iterfuse';
 * import { join, take } from 'iterfuse/ops';
 * const firstTwo = pipeline(take(2), join('+'));
 * firstTwo('abc'); // => 'a+b'
 * firstTwo([1, 2, 3]); // => '1+2'
 */
export const pipeline = function pipeline(...args: unknown[]): AnyStage {
  const stages = readStages('pipeline', args);
  return (source) => runStages('pipeline', source, stages);
} as Pipeline;
