import { filterMapRule } from '../src/adapters/filter-map.js';
import { sliceRule } from '../src/adapters/slice.js';
import { runToArray } from '../src/consumers/to-array.js';
import type { Callback } from '../src/protocol/types.js';
import { adaptReceiver, openReceiver } from './receiver.js';
import type { Methods } from './report.js';

function createMethods(): Methods {
  'use strict';
  return {
    filterMap(fn: Callback<unknown, unknown>, thisArg: unknown = undefined): unknown {
      return adaptReceiver(this, 'filterMap', filterMapRule, [fn, thisArg]);
    },
    slice(begin?: number, end?: number): unknown {
      return adaptReceiver(this, 'slice', sliceRule, [begin, end]);
    },
    toArray(out: unknown = undefined, mapFn?: unknown, thisArg?: unknown): unknown {
      return runToArray(openReceiver(this, 'toArray'), out, mapFn, thisArg);
    },
  };
}

export const extensionMethods = /* @__PURE__ */ createMethods();
