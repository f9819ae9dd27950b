import { chunksRule } from '../src/adapters/chunks.js';
import { dropRule } from '../src/adapters/drop.js';
import { filterRule } from '../src/adapters/filter.js';
import { flatMapRule, openerWith } from '../src/adapters/flat-map.js';
import { mapRule } from '../src/adapters/map.js';
import { takeRule } from '../src/adapters/take.js';
import { windowsRule, type Undersized } from '../src/adapters/windows.js';
import { everyRule } from '../src/consumers/every.js';
import { findRule } from '../src/consumers/find.js';
import { forEachRule } from '../src/consumers/for-each.js';
import { includesRule } from '../src/consumers/includes.js';
import { joinRule } from '../src/consumers/join.js';
import { reduceRule, runReduce } from '../src/consumers/reduce.js';
import { someRule } from '../src/consumers/some.js';
import { collect } from '../src/consumers/to-array.js';
import { standardFallback } from '../src/protocol/fallbacks.js';
import { flatten } from '../src/protocol/flatten.js';
import { createHelper } from '../src/protocol/helper.js';
import { start } from '../src/protocol/start.js';
import type { Callback, Reducer, Source } from '../src/protocol/types.js';
import { concatAlgorithm } from '../src/sources/concat.js';
import { fromAlgorithm } from '../src/sources/from.js';
import { zipKeyedAlgorithm } from '../src/sources/zip-keyed.js';
import { zipAlgorithm } from '../src/sources/zip.js';
import { adaptReceiver, consumeReceiver, openReceiver, optional } from './receiver.js';
import { withOrigin, type Methods } from './define.js';

// These use method syntax, so that each function has the standard's `name` and `length`, and is not a constructor.

type AnyCallback = Callback<unknown, unknown>;

export const standardStatics = {
  from(source: Source<unknown>): unknown {
    return fromAlgorithm(source, standardFallback);
  },
  concat(...iterables: unknown[]): unknown {
    return concatAlgorithm(iterables, standardFallback);
  },
  zip(sources: unknown, ...rest: unknown[]): unknown {
    return zipAlgorithm(sources, optional(rest), standardFallback);
  },
  zipKeyed(sources: object, ...rest: unknown[]): unknown {
    return zipKeyedAlgorithm(sources, optional(rest), standardFallback);
  },
};

function createMethods(): Methods {
  'use strict';
  const openResult = openerWith(standardFallback);
  return {
    map(fn: AnyCallback): unknown {
      return adaptReceiver(this, 'map', mapRule, [fn]);
    },
    filter(fn: AnyCallback): unknown {
      return adaptReceiver(this, 'filter', filterRule, [fn]);
    },
    take(limit: number): unknown {
      return adaptReceiver(this, 'take', takeRule, [limit]);
    },
    drop(limit: number): unknown {
      return adaptReceiver(this, 'drop', dropRule, [limit]);
    },
    flatMap(fn: Callback<unknown, Source<unknown>>): unknown {
      return createHelper(flatten(start(openReceiver(this, 'flatMap'), flatMapRule, [fn]), openResult));
    },
    chunks(size: number): unknown {
      return adaptReceiver(this, 'chunks', chunksRule, [size]);
    },
    windows(size: number, ...rest: Undersized[]): unknown {
      return adaptReceiver(this, 'windows', windowsRule, [size, optional(rest)]);
    },
    reduce(fn: Reducer<unknown, unknown>, ...initial: unknown[]): unknown {
      const args = initial.length > 0 ? [fn, initial[0]] : [fn];
      return runReduce(start(openReceiver(this, 'reduce'), reduceRule, args));
    },
    toArray(): unknown {
      return collect(openReceiver(this, 'toArray'));
    },
    forEach(fn: AnyCallback): unknown {
      return consumeReceiver(this, 'forEach', forEachRule, [fn]);
    },
    some(fn: AnyCallback): unknown {
      return consumeReceiver(this, 'some', someRule, [fn]);
    },
    every(fn: AnyCallback): unknown {
      return consumeReceiver(this, 'every', everyRule, [fn]);
    },
    find(fn: AnyCallback): unknown {
      return consumeReceiver(this, 'find', findRule, [fn]);
    },
    includes(wanted: unknown, ...rest: number[]): unknown {
      return consumeReceiver(this, 'includes', includesRule, [wanted, optional(rest)]);
    },
    join(separator?: string): unknown {
      return consumeReceiver(this, 'join', joinRule, [separator]);
    },
  };
}

export const standardMethods = /* @__PURE__ */ withOrigin(/* @__PURE__ */ createMethods());
