import { chain } from '../../../dist/esm/async.js';
import { add, increment, isEven, triple } from '../callbacks.js';
import { BATCH, CONCURRENCY } from '../workloads.js';

export const forAwait = (numbers) => chain(numbers).map(triple).filter(isEven).map(increment);
export const fold = (numbers) => forAwait(numbers).reduce(add, 0);
export const concurrent = (numbers, fn) => chain(numbers).mapConcurrent(fn, { concurrency: CONCURRENCY });
export const merge = (sources) => chain(sources).merge();
export const batch = (numbers) => chain(numbers).batch(BATCH);
