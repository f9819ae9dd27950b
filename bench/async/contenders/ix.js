import { from, merge as mergeAll, reduce } from 'ix/asynciterable';
import { bufferCountOrTime, filter, map } from 'ix/asynciterable/operators';
import { add, increment, isEven, triple } from '../callbacks.js';
import { BATCH } from '../workloads.js';

export const forAwait = (numbers) => from(numbers).pipe(map(triple), filter(isEven), map(increment));
export const fold = (numbers) => reduce(forAwait(numbers), { callback: add, seed: 0 });
export const merge = (sources) => mergeAll(...sources);
export const batch = (numbers) => from(numbers).pipe(bufferCountOrTime(BATCH.size, BATCH.maxWait));
