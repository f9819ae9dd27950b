import { batchWithTimeout, filter, map, parallelMerge, reduce } from 'streaming-iterables';
import { add, increment, isEven, triple } from '../callbacks.js';
import { BATCH } from '../workloads.js';

export const forAwait = (numbers) => map(increment, filter(isEven, map(triple, numbers)));
export const fold = (numbers) => reduce(add, 0, forAwait(numbers));
// `parallelMerge` and `batchWithTimeout` are the closest matches for iterfuse's `merge` and `batch`. This library's own
// `merge` reads the sources in turn, and its `batch` has no timer.
export const merge = (sources) => parallelMerge(...sources);
export const batch = (numbers) => batchWithTimeout(BATCH.size, BATCH.maxWait, numbers);
