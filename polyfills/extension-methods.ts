import { filterMapAlgorithm } from '../src/adapters/filter-map.js';
import { sliceAlgorithm } from '../src/adapters/slice.js';
import { toArrayAlgorithm } from '../src/consumers/to-array.js';
import type { Callback } from '../src/protocol/types.js';
import { openReceiver } from './standard-methods.js';

export const extensionMethods = {
  filterMap(fn: Callback<unknown, unknown>, ...rest: unknown[]): unknown {
    return filterMapAlgorithm(openReceiver(this, 'filterMap'), fn, rest[0]);
  },
  slice(begin?: number, end?: number): unknown {
    return sliceAlgorithm(openReceiver(this, 'slice'), begin, end);
  },
  toArray(...args: unknown[]): unknown {
    return toArrayAlgorithm(openReceiver(this, 'toArray'), args[0], args[1], args[2]);
  },
};
