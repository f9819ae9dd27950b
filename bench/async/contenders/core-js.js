import AsyncIterator from 'core-js/actual/async-iterator/index.js';
import { add, increment, isEven, triple } from '../callbacks.js';

export const forAwait = (numbers) => AsyncIterator.from(numbers).map(triple).filter(isEven).map(increment);
export const fold = (numbers) => forAwait(numbers).reduce(add, 0);
