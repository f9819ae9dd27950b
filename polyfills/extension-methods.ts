import { filterMapAlgorithm } from '../src/adapters/filter-map.js';
import { sliceRule } from '../src/adapters/slice.js';
import { toArrayAlgorithm } from '../src/consumers/to-array.js';
import { createHelper } from '../src/protocol/helper.js';
import type { Callback } from '../src/protocol/types.js';
import { adaptReceiver, openReceiver } from './receiver.js';
import type { Methods } from './report.js';

function createMethods(): Methods {
  'use strict';
  return {
    filterMap(fn: Callback<unknown, unknown>, ...rest: unknown[]): unknown {
      return createHelper(filterMapAlgorithm(openReceiver(this, 'filterMap'), fn, rest[0]));
    },
    slice(begin?: number, end?: number): unknown {
      return adaptReceiver(this, 'slice', sliceRule, [begin, end]);
    },
    toArray(...args: unknown[]): unknown {
      return toArrayAlgorithm(openReceiver(this, 'toArray'), args[0], args[1], args[2]);
    },
  };
}

export const extensionMethods = /* @__PURE__ */ createMethods();
