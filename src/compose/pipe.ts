import { closeOnError } from '../protocol/close.js';
import { openSource } from '../protocol/open.js';
import type { Source } from '../protocol/types.js';
import { requireStages, runStages } from './run-stages.js';
import type { Pipe } from './signatures.js';
import type { AnyStage } from './stage.js';

/**
 * Passes the source through one-argument stages, left to right. Each but the last must return a
 * source. If a stage throws, the iterator that the stage before it made is closed.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { filterMap, toArray } from 'iterfuse/ops';
 * pipe([{ file: 1 }, {}, { file: 2 }], filterMap((row) => row.file), toArray()); // => [1, 2]
 */
export const pipe = function pipe(source: Source<unknown>, ...stages: AnyStage[]): unknown {
  try {
    requireStages('pipe', stages);
  } catch (error) {
    throw closeOnError(openSource(source, 'pipe'), error);
  }
  return runStages('pipe', source, stages);
} as Pipe;
