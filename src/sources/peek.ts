import { take } from '../adapters/take.js';
import { toArray } from '../consumers/to-array.js';
import { requireCount, requireWholeNumber } from '../protocol/arguments.js';
import type { Helper, Source } from '../protocol/types.js';
import { branchOut, openChecked } from './tee.js';

export function requireHeadCount(count: number): void {
  requireWholeNumber('peek', 'count', count);
  requireCount('peek', 'count', count, count);
}

/**
 * Looks at the start of a source without losing it. It returns `[head, all]`. `head` is an array of the
 * first `count` items, or fewer if the source is short. `all` is an iterator over all the items, those in
 * `head` included.
 *
 * It reads the head at once, so an error of the source can be thrown by the call itself. Closing `all`
 * closes the source. You can peek at `all` again, as often as you like.
 *
 * @example
 * import { peek } from 'iterfuse';
 * const [head, all] = peek(new Set('abc').values());
 * [head, [...all]]; // => [['a'], ['a', 'b', 'c']]
 */
export function peek<T>(source: Source<T>, count = 1): [head: T[], all: Helper<T>] {
  const branches = branchOut<T>(
    openChecked(source, 'peek', () => requireHeadCount(count)),
    2,
  );
  return [toArray(take(branches[0], count)), branches[1]];
}
