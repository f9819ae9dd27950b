import * as lib from '../../../dist/esm/async.js';
import { add, increment, isEven, triple } from '../callbacks.js';
import { BATCH, CONCURRENCY } from '../workloads.js';

// A named import of a missing export fails, and an older commit under comparison may lack `batch`, `merge` or `tee`. So
// the functions are read from the namespace object.
const { filter, map, mapConcurrent, reduce, batch: inBatches, merge: mergeAll, tee: branchOut } = lib;

export const forAwait = (numbers) => map(filter(map(numbers, triple), isEven), increment);
export const fold = (numbers) => reduce(forAwait(numbers), add, 0);
export const concurrent = (numbers, fn) => mapConcurrent(numbers, fn, { concurrency: CONCURRENCY });
export const merge = mergeAll;
export const batch = inBatches && ((numbers) => inBatches(numbers, BATCH));
export const tee = branchOut;
