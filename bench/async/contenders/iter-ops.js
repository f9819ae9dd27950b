import { filter, map, pipeAsync, reduce } from 'iter-ops';
import { add, increment, isEven, triple } from '../callbacks.js';

export const forAwait = (numbers) => pipeAsync(numbers, map(triple), filter(isEven), map(increment));
export const fold = (numbers) =>
  pipeAsync(numbers, map(triple), filter(isEven), map(increment), reduce(add, 0)).first;
