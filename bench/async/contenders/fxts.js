import { filter, map, reduce } from '@fxts/core';
import { add, increment, isEven, triple } from '../callbacks.js';

export const forAwait = (numbers) => map(increment, filter(isEven, map(triple, numbers)));
export const fold = (numbers) => reduce(add, 0, forAwait(numbers));
