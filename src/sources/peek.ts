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
 * `[head, all]`: an array of the first `count` items, or fewer, which it reads at once, and a helper
 * over all the items, those included. Closing `all` closes the source.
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
