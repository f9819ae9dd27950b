const ourCalls = [
  'readInto([1].values(), frozen)',
  'toArray([1], frozen)',
  'chain([1]).toArray(frozen, String)',
  '[1].values().toArray(frozen)',
  'Iterator.prototype.slice.call(undefined)',
];

// These reach our code only where nobody installed the standard first.
const standardCalls = [
  'Iterator.prototype.map.call(1, String)',
  "Object.getOwnPropertyDescriptor(Iterator.prototype, 'constructor').set.call(1, 1)",
];

const calls = [...ourCalls, ...standardCalls];

/** A module's text, to follow an import of the polyfill. Sloppy code would not throw for any of its `outcomes`. */
export const strictnessChecks = `
  import { chain, readInto, toArray } from 'iterfuse';
  const frozen = Object.freeze([0]);
  const outcomes = [${calls.map((call) => `() => ${call}`)}].map((action) => {
    try {
      return 'returned ' + typeof action();
    } catch (error) {
      return error.name;
    }
  });`;

export const strictOutcomes = calls.map(() => 'TypeError');

export const ourCallCount = ourCalls.length;
