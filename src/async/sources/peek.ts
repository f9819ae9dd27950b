import { requireHeadCount } from '../../sources/peek.js';
import { closeQuietly } from '../protocol/close.js';
import { openAsyncSource } from '../protocol/open.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';
import { take, toArray } from '../twins.generated.js';
import { branchOutAsync } from './tee.js';

/**
 * `[head, all]`: an array of the first `count` items, or fewer, which it reads at once, and a helper
 * over all the items, those included. Closing `all` closes the source.
 *
 * @example
 * import { peek, toArray } from 'iterfuse/async';
 * const [head, all] = await peek('abc');
 * [head, await toArray(all)]; // => [['a'], ['a', 'b', 'c']]
 */
export async function peek<T>(source: AsyncInput<T>, count = 1): Promise<[head: T[], all: AsyncHelper<T>]> {
  const record = openAsyncSource(source, 'peek');
  try {
    requireHeadCount(count);
  } catch (error) {
    await closeQuietly(record);
    throw error;
  }
  const branches = branchOutAsync<T>(record, 2, Infinity);
  return [await toArray(take(branches[0], count)), branches[1]];
}
