// Seeded random stages for the property tests. A plan is plain data, so that it can be built twice.
import fc from 'fast-check';
import { adapters, consumers } from './helper-table.js';

export const seeded = { seed: 20261218, numRuns: 1500 };

export const itemLists = fc.array(
  fc.oneof({ arbitrary: fc.nat(6), weight: 8 }, fc.constantFrom(undefined, null, 'x')),
  { maxLength: 8 },
);

/** The read or call at which something goes wrong. Mostly, none does. */
export const rarely = fc.oneof({ arbitrary: fc.constant(-1), weight: 5 }, fc.nat(4));

export const adapterNames = Object.keys(adapters);
export const consumerNames = Object.keys(consumers);

export function stagePlans(names) {
  return fc.record({
    name: fc.constantFrom(...names),
    a: fc.nat(4),
    b: fc.integer({ min: -2, max: 6 }),
    throwAt: rarely,
    touchAt: rarely,
  });
}

/** An iterator that logs under `label`, down to which results have their value read. */
export function loggedIterator(log, label, items, { throwAt = -1, failsToClose = false } = {}) {
  let index = 0;
  return {
    get next() {
      log.push(`${label}: get next`);
      return () => {
        log.push(`${label}: next`);
        if (index === throwAt) throw new Error(`${label} failed`);
        const position = index++;
        return {
          done: position >= items.length,
          get value() {
            log.push(`${label}: value`);
            return items[position];
          },
        };
      };
    },
    return() {
      log.push(`${label}: return`);
      if (failsToClose) throw new Error(`${label} failed to close`);
      return {};
    },
  };
}

/** The arguments for a planned stage. `touch` runs inside a callback, and `makeInner` wraps flatMap's arrays. */
export function argumentsFor(
  { name, a, b, throwAt, touchAt },
  label,
  log,
  { touch = () => {}, makeInner = (items) => items } = {},
) {
  let calls = 0;
  const logged = (fn) =>
    function (...args) {
      log.push([label, this, ...args]);
      const call = calls++;
      if (call === touchAt) touch(a, b);
      if (call === throwAt) throw new Error(`${label} threw`);
      return fn(...args);
    };
  const test = logged((value) => (Number(value) + a) % 4);
  const convert = logged((value, index = 0) => (value === a ? undefined : Number(value) + index));
  const thisArg = b % 2 ? 'this' : undefined;
  const out = b === 6 ? Object.freeze(Array(a).fill(0)) : Array(a).fill(0);
  const inner = logged((value, index) => {
    const items = [value, index, undefined].slice(0, (a + index) % 4);
    if (b % 2) return makeInner(items);
    return loggedIterator(log, `${label} inner ${index}`, items, {
      throwAt: b === 2 ? 1 : -1,
      failsToClose: b === 4,
    });
  });
  const table = {
    map: [convert],
    filterMap: [convert, thisArg],
    mapNumeric: [
      convert,
      b % 2
        ? {
            get invalid() {
              return log.push(`${label}: options`) && 'invalid';
            },
          }
        : undefined,
    ],
    take: [b === -2 ? -1 : b === 6 ? String(a) : a],
    drop: [a],
    slice: [b === -2 ? -a : a, b === 6 ? undefined : b],
    smallestBy: [b, convert],
    largestBy: [b, convert],
    chunks: [a + 1],
    windows: [a + 1, b % 2 ? 'allow-partial' : undefined],
    flatMap: [inner],
    toArray: [[], [out], [convert, thisArg], [out, convert, thisArg]][Math.abs(b + a) % 4],
    readInto: [b === -2 ? null : out],
    reduce: [logged((total, value) => `${total} ${value}`), ...(b % 2 ? [] : [thisArg])],
    includes: [a, b < 0 ? undefined : b],
    join: [b < 0 ? undefined : b % 2 ? '-' : b],
  };
  const keyed = { minBy: [convert], maxBy: [convert], count: [], first: [], last: [], scan: table.reduce };
  return table[name] ?? keyed[name] ?? [test];
}
