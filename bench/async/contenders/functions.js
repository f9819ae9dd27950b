import { filter, map, mapConcurrent, reduce } from '../../../dist/esm/async.js';
import { add, increment, isEven, triple } from '../callbacks.js';
import { CONCURRENCY } from '../workloads.js';

export const forAwait = (numbers) => map(filter(map(numbers, triple), isEven), increment);
export const fold = (numbers) => reduce(forAwait(numbers), add, 0);
export const concurrent = (numbers, fn) => mapConcurrent(numbers, fn, { concurrency: CONCURRENCY });
