/** A module's text, to follow an import of the polyfill. Sloppy code would not throw for any of its `outcomes`. */
export const strictnessChecks = `
  import { chain, readInto, toArray } from 'iterfuse';
  const frozen = Object.freeze([0]);
  const outcomes = [
    () => readInto([1].values(), frozen),
    () => toArray([1], frozen),
    () => chain([1]).toArray(frozen, String),
    () => [1].values().toArray(frozen),
    () => Iterator.prototype.map.call(1, String),
    () => Iterator.prototype.slice.call(undefined),
    () => Object.getOwnPropertyDescriptor(Iterator.prototype, 'constructor').set.call(1, 1),
  ].map((action) => {
    try {
      return 'returned ' + typeof action();
    } catch (error) {
      return error.name;
    }
  });`;

export const strictOutcomes = Array(7).fill('TypeError');
