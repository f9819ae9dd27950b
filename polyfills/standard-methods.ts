import { chunksAlgorithm } from '../src/adapters/chunks.js';
import { dropAlgorithm } from '../src/adapters/drop.js';
import { filterAlgorithm } from '../src/adapters/filter.js';
import { flatMapAlgorithm } from '../src/adapters/flat-map.js';
import { mapAlgorithm } from '../src/adapters/map.js';
import { takeAlgorithm } from '../src/adapters/take.js';
import { windowsAlgorithm, type Undersized } from '../src/adapters/windows.js';
import { everyAlgorithm } from '../src/consumers/every.js';
import { findAlgorithm } from '../src/consumers/find.js';
import { forEachAlgorithm } from '../src/consumers/for-each.js';
import { includesAlgorithm } from '../src/consumers/includes.js';
import { joinAlgorithm } from '../src/consumers/join.js';
import { reduceAlgorithm } from '../src/consumers/reduce.js';
import { someAlgorithm } from '../src/consumers/some.js';
import { collectAlgorithm } from '../src/consumers/to-array.js';
import { mismatch } from '../src/protocol/errors.js';
import { isObject } from '../src/engine/intrinsics.js';
import { standardFallback, openSource } from '../src/protocol/open.js';
import { IteratorRecord } from '../src/protocol/record.js';
import type { Callback, Reducer, Source } from '../src/protocol/types.js';
import { concatAlgorithm } from '../src/sources/concat.js';
import { fromAlgorithm } from '../src/sources/from.js';
import { zipKeyedAlgorithm } from '../src/sources/zip-keyed.js';
import { zipAlgorithm } from '../src/sources/zip.js';

// Method syntax gives each the standard's `name` and `length`, and makes it no constructor.

type AnyCallback = Callback<unknown, unknown>;

/** A method uses its receiver directly. */
export function openReceiver(receiver: unknown, name: string): IteratorRecord {
  if (!isObject(receiver)) throw mismatch(name, 'this', 'an iterator', receiver);
  return new IteratorRecord(name, receiver);
}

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

export const standardMethods = {
  map(fn: AnyCallback): unknown {
    return mapAlgorithm(openReceiver(this, 'map'), fn);
  },
  filter(fn: AnyCallback): unknown {
    return filterAlgorithm(openReceiver(this, 'filter'), fn);
  },
  take(limit: number): unknown {
    return takeAlgorithm(openReceiver(this, 'take'), limit);
  },
  drop(limit: number): unknown {
    return dropAlgorithm(openReceiver(this, 'drop'), limit);
  },
  flatMap(fn: Callback<unknown, Source<unknown>>): unknown {
    return flatMapAlgorithm(openReceiver(this, 'flatMap'), fn, standardFallback);
  },
  chunks(size: number): unknown {
    return chunksAlgorithm(openReceiver(this, 'chunks'), size);
  },
  windows(size: number, ...rest: Undersized[]): unknown {
    return windowsAlgorithm(openReceiver(this, 'windows'), size, rest[0]);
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
