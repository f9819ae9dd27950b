import * as lib from '../../../dist/esm/async.js';
import { add, increment, isEven, triple } from '../callbacks.js';
import { BATCH, CONCURRENCY } from '../workloads.js';

// These are read from the namespace, because an older commit under comparison may lack the last three.
const { filter, map, mapConcurrent, reduce, batch: inBatches, merge: mergeAll, tee: branchOut } = lib;

export const forAwait = (numbers) => map(filter(map(numbers, triple), isEven), increment);
export const fold = (numbers) => reduce(forAwait(numbers), add, 0);
export const concurrent = (numbers, fn) => mapConcurrent(numbers, fn, { concurrency: CONCURRENCY });
export const merge = mergeAll;
export const batch = inBatches && ((numbers) => inBatches(numbers, BATCH));
export const tee = branchOut;
