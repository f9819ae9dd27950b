import { Readable } from 'node:stream';
import { add, increment, isEven, triple } from '../callbacks.js';

export const forAwait = (numbers) => Readable.from(numbers).map(triple).filter(isEven).map(increment);
export const fold = (numbers) => forAwait(numbers).reduce(add, 0);
