import { Yield, type ConsumerRule } from '../../protocol/rule.js';
import { requireHeadCount } from '../../sources/peek.js';
import { fetchNext, openAsyncSource } from '../protocol/open.js';
import type { AsyncRecord } from '../protocol/record.js';
import { consumeAsync } from '../protocol/start.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';
import { branchOutAsync } from './tee.js';

/**
 * Works as the sync `peek` does, and returns a promise of `[head, all]`.
 *
 * Until that promise resolves, you have nothing to close. So if the source may stay silent, pass it
 * through `timeout` or `abortable` first.
 *
 * @example
 * import { peek, toArray } from 'iterfuse/async';
 * const [head, all] = await peek('abc');
 * [head, await toArray(all)]; // => [['a'], ['a', 'b', 'c']]
 */
export function peek<T>(source: AsyncInput<T>, count = 1): Promise<[head: T[], all: AsyncHelper<T>]> {
  const head: T[] = [];
  let branches: AsyncHelper<T>[];

  function headRule(): ConsumerRule<T, unknown> {
    requireHeadCount(count);
    return {
      end: count,
      fn: (item) => head.push(item),
      yields: Yield.Nothing,
      result: () => [head, branches[1]],
    };
  }

  function fetchFirstBranch(record: AsyncRecord): AsyncRecord {
    branches = branchOutAsync(record, 2, Infinity);
    return fetchNext(openAsyncSource(branches[0], 'peek'));
  }

  return consumeAsync(source, 'peek', headRule, [], openAsyncSource, fetchFirstBranch);
}
