import { from, reduce } from 'ix/asynciterable';
import { filter, map } from 'ix/asynciterable/operators';
import { add, increment, isEven, triple } from '../callbacks.js';

export const forAwait = (numbers) => from(numbers).pipe(map(triple), filter(isEven), map(increment));
export const fold = (numbers) => reduce(forAwait(numbers), { callback: add, seed: 0 });
