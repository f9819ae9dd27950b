import { createAdapter } from '../protocol/adapter.js';
import { toLimit } from '../protocol/arguments.js';
import { DONE } from '../protocol/done.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { iteratorStep, iteratorStepValue } from '../protocol/step.js';
import type { Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export function dropAlgorithm<T>(source: IteratorRecord<T>, limit: number): Helper<T> {
  let remaining = toLimit(source, limit);
  return createAdapter(source, () => {
    for (; remaining > 0; remaining--) if (!iteratorStep(source)) return DONE;
    return iteratorStepValue(source);
  });
}

/**
 * Skips the first `limit` items and yields the rest.
 *
 * @example
 * import { drop } from 'iterfuse';
 * [...drop('abcd', 2)]; // => ['c', 'd']
 */
export function drop<T>(source: Source<T>, limit: number): Helper<T> {
  return dropAlgorithm(openSource(source, 'drop'), limit);
}
