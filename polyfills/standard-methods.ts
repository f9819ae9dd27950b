import { chunksRule } from '../src/adapters/chunks.js';
import { dropRule } from '../src/adapters/drop.js';
import { filterAlgorithm } from '../src/adapters/filter.js';
import { flatten } from '../src/adapters/flat-map.js';
import { mapAlgorithm } from '../src/adapters/map.js';
import { takeRule } from '../src/adapters/take.js';
import { windowsRule, type Undersized } from '../src/adapters/windows.js';
import { everyAlgorithm } from '../src/consumers/every.js';
import { findAlgorithm } from '../src/consumers/find.js';
import { forEachAlgorithm } from '../src/consumers/for-each.js';
import { includesAlgorithm } from '../src/consumers/includes.js';
import { joinAlgorithm } from '../src/consumers/join.js';
import { reduceAlgorithm } from '../src/consumers/reduce.js';
import { someAlgorithm } from '../src/consumers/some.js';
import { collectAlgorithm } from '../src/consumers/to-array.js';
import { createHelper } from '../src/protocol/helper.js';
import { openSource, standardFallback } from '../src/protocol/open.js';
import type { Callback, Reducer, Source } from '../src/protocol/types.js';
import { concatAlgorithm } from '../src/sources/concat.js';
import { fromAlgorithm } from '../src/sources/from.js';
import { zipKeyedAlgorithm } from '../src/sources/zip-keyed.js';
import { zipAlgorithm } from '../src/sources/zip.js';
import { adaptReceiver, openReceiver } from './receiver.js';
import type { Methods } from './report.js';

// Method syntax gives each the standard's `name` and `length`, and makes it no constructor.

type AnyCallback = Callback<unknown, unknown>;

export const standardStatics = {
  from(source: Source<unknown>): unknown {
    return fromAlgorithm(openSource(source, 'from', standardFallback));
  },
  concat(...iterables: unknown[]): unknown {
    return concatAlgorithm(iterables, standardFallback);
  },
  zip(sources: unknown, ...rest: unknown[]): unknown {
    return zipAlgorithm(sources, rest[0], standardFallback);
  },
  zipKeyed(sources: object, ...rest: unknown[]): unknown {
    return zipKeyedAlgorithm(sources, rest[0], standardFallback);
  },
};

function createMethods(): Methods {
  'use strict';
  return {
    map(fn: AnyCallback): unknown {
      return createHelper(mapAlgorithm(openReceiver(this, 'map'), fn));
    },
    filter(fn: AnyCallback): unknown {
      return createHelper(filterAlgorithm(openReceiver(this, 'filter'), fn));
    },
    take(limit: number): unknown {
      return adaptReceiver(this, 'take', takeRule, [limit]);
    },
    drop(limit: number): unknown {
      return adaptReceiver(this, 'drop', dropRule, [limit]);
    },
    flatMap(fn: Callback<unknown, Source<unknown>>): unknown {
      return createHelper(flatten(openReceiver(this, 'flatMap'), fn, standardFallback));
    },
    chunks(size: number): unknown {
      return adaptReceiver(this, 'chunks', chunksRule, [size]);
    },
    windows(size: number, ...rest: Undersized[]): unknown {
      return adaptReceiver(this, 'windows', windowsRule, [size, rest[0]]);
    },
    reduce(fn: Reducer<unknown, unknown>, ...initial: unknown[]): unknown {
      return reduceAlgorithm(openReceiver(this, 'reduce'), fn, initial);
    },
    toArray(): unknown {
      return collectAlgorithm(openReceiver(this, 'toArray'));
    },
    forEach(fn: AnyCallback): unknown {
      return forEachAlgorithm(openReceiver(this, 'forEach'), fn);
    },
    some(fn: AnyCallback): unknown {
      return someAlgorithm(openReceiver(this, 'some'), fn);
    },
    every(fn: AnyCallback): unknown {
      return everyAlgorithm(openReceiver(this, 'every'), fn);
    },
    find(fn: AnyCallback): unknown {
      return findAlgorithm(openReceiver(this, 'find'), fn);
    },
    includes(wanted: unknown, ...rest: number[]): unknown {
      return includesAlgorithm(openReceiver(this, 'includes'), wanted, rest[0]);
    },
    join(separator?: string): unknown {
      return joinAlgorithm(openReceiver(this, 'join'), separator);
    },
  };
}

export const standardMethods = /* @__PURE__ */ createMethods();
