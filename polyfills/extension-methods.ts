import { filterMapRule } from '../src/adapters/filter-map.js';
import { sliceRule } from '../src/adapters/slice.js';
import { runToArray } from '../src/consumers/to-array.js';
import type { Callback } from '../src/protocol/types.js';
import { adaptReceiver, openReceiver, optional } from './receiver.js';
import { withOrigin, type Methods } from './define.js';

function createMethods(): Methods {
  'use strict';
  return {
    filterMap(fn: Callback<unknown, unknown>, ...rest: unknown[]): unknown {
      return adaptReceiver(this, 'filterMap', filterMapRule, [fn, optional(rest)]);
    },
    slice(begin?: number, end?: number): unknown {
      return adaptReceiver(this, 'slice', sliceRule, [begin, end]);
    },
    toArray(...args: unknown[]): unknown {
      return runToArray(openReceiver(this, 'toArray'), optional(args), optional(args, 1), optional(args, 2));
    },
  };
}

export const extensionMethods = /* @__PURE__ */ withOrigin(/* @__PURE__ */ createMethods());
