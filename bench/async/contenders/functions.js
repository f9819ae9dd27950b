import {
  batch as inBatches,
  filter,
  map,
  mapConcurrent,
  merge as mergeAll,
  reduce,
} from '../../../dist/esm/async.js';
import { add, increment, isEven, triple } from '../callbacks.js';
import { BATCH, CONCURRENCY } from '../workloads.js';

export const forAwait = (numbers) => map(filter(map(numbers, triple), isEven), increment);
export const fold = (numbers) => reduce(forAwait(numbers), add, 0);
export const concurrent = (numbers, fn) => mapConcurrent(numbers, fn, { concurrency: CONCURRENCY });
export const merge = (sources) => mergeAll(sources);
export const batch = (numbers) => inBatches(numbers, BATCH);
