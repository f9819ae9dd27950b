// One row for each helper. rules.test.ts holds every row, in every form it has, to the rules.
//
// args      good arguments; `fn` wraps a callback, so that a rule can make it misbehave
// gives     the items or the result for the source 1, 2, 3, 4, 5
// first     for a lazy helper, how many reads its first item takes
// stops     arguments that end early, and the reads that takes
// alwaysStops  whether it ends early whatever its arguments
// bad       bad arguments, with the error's class and message
// installed whether the polyfill has it too
// feed      for an async helper, what it makes of each source item if it takes no numbers
// takes     how a helper of several sources is given one

const badCallback = [[[42], TypeError, 'fn must be a function, got 42']];
const badLimit = [
  [[-1], RangeError, 'limit must be from 0 to 2^53-1, or Infinity, got -1'],
  [[2 ** 53], RangeError, 'limit must be from 0 to 2^53-1, or Infinity, got 9007199254740992'],
  [[], RangeError, 'limit must be from 0 to 2^53-1, or Infinity, got undefined'],
  [[1n], TypeError, 'limit must be a number, got 1n'],
  [[Symbol('s')], TypeError, 'limit must be a number, got Symbol(s)'],
];
const badSize = [
  [['2'], TypeError, 'size must be an integer, got "2"'],
  [[Infinity], TypeError, 'size must be an integer, got Infinity'],
  [[0], RangeError, 'size must be from 1 to 2^32-1, got 0'],
  [[2 ** 32], RangeError, 'size must be from 1 to 2^32-1, got 4294967296'],
];
const badRanking = [
  [[1.5, String], TypeError, 'count must be an integer or Infinity, got 1.5'],
  [[-1, String], RangeError, 'count must be from 0 to 2^53-1, or Infinity, got -1'],
  [[1, 42], TypeError, 'fn must be a function, got 42'],
];
const badOut = [
  [[null], TypeError, 'out must be an array-like object, got null'],
  [['ab'], TypeError, 'out must be an array-like object, got "ab"'],
  [[{ length: -1 }], TypeError, 'out must be an array-like object, got an object'],
];

const all = [1, 2, 3, 4, 5];
const isEven = (n) => n % 2 === 0;
const double = (n) => n * 2;
const isSmall = (n) => n < 3;

// prettier-ignore
export const adapters = {
  chunks: { args: () => [2], gives: [[1, 2], [3, 4], [5]], first: 2, bad: badSize, installed: true },
  drop: { args: () => [2], gives: [3, 4, 5], first: 3, bad: badLimit, installed: true },
  dropWhile: { args: (fn) => [fn(isSmall)], gives: [3, 4, 5], first: 3, bad: badCallback },
  filter: { args: (fn) => [fn(isEven)], gives: [2, 4], first: 2, bad: badCallback, installed: true },
  filterMap: { args: (fn) => [fn((n) => (isEven(n) ? -n : undefined))], gives: [-2, -4], first: 2, bad: badCallback, installed: true },
  flatMap: { args: (fn) => [fn((n) => (isEven(n) ? [n, n] : []))], gives: [2, 2, 4, 4], first: 2, bad: badCallback, installed: true },
  map: { args: (fn) => [fn(double)], gives: [2, 4, 6, 8, 10], first: 1, bad: badCallback, installed: true },
  mapNumeric: { args: (fn) => [fn(double)], gives: [2, 4, 6, 8, 10], first: 1,
    bad: [...badCallback, [[double, null], TypeError, 'options must be an object or undefined, got null']] },
  scan: { args: (fn) => [fn((sum, n) => sum + n), 10], gives: [11, 13, 16, 20, 25], first: 1, bad: badCallback },
  slice: { args: () => [1, -1], gives: [2, 3, 4], first: 3, stops: [[1, 3], 3], installed: true,
    bad: [[[1.5], TypeError, 'begin must be an integer or Infinity, got 1.5'], [[0, null], TypeError, 'end must be an integer or Infinity, got null']] },
  take: { args: () => [9], gives: all, first: 1, stops: [[2], 2], bad: badLimit, installed: true },
  takeWhile: { args: (fn) => [fn(Boolean)], gives: all, first: 1, stops: [[isSmall], 3], bad: badCallback },
  tap: { args: (fn) => [fn(double)], gives: all, first: 1, bad: badCallback },
  uniqueBy: { args: (fn) => [fn(isEven)], gives: [1, 2], first: 1, bad: badCallback },
  windows: { args: () => [4], gives: [[1, 2, 3, 4], [2, 3, 4, 5]], first: 4, installed: true,
    bad: [...badSize, [[2, 'x'], TypeError, 'undersized must be "only-full" or "allow-partial", got "x"']] },
};

// prettier-ignore
export const consumers = {
  count: { args: () => [], gives: 5 },
  countBy: { args: (fn) => [fn(isEven)], gives: new Map([[false, 3], [true, 2]]), bad: badCallback },
  every: { args: (fn) => [fn(Boolean)], gives: true, stops: [[isSmall], 3], bad: badCallback, installed: true },
  find: { args: (fn) => [fn(Number.isNaN)], gives: undefined, stops: [[isEven], 2], bad: badCallback, installed: true },
  first: { args: () => [], gives: 1, stops: [[], 1], alwaysStops: true },
  forEach: { args: (fn) => [fn(double)], gives: undefined, bad: badCallback, installed: true },
  groupBy: { args: (fn) => [fn(isEven)], gives: new Map([[false, [1, 3, 5]], [true, [2, 4]]]), bad: badCallback },
  includes: { args: () => ['final'], gives: false, stops: [[2], 2], installed: true,
    bad: [[[1, '1'], TypeError, 'skip must be an integer or Infinity, got "1"'], [[1, -1], RangeError, 'skip must be from 0 to 2^53-1, or Infinity, got -1']] },
  join: { args: () => ['-'], gives: '1-2-3-4-5', installed: true,
    bad: [[[Symbol('s')], TypeError, 'separator must be convertible to a string, got Symbol(s)']] },
  largestBy: { args: (fn) => [3, fn(isEven)], gives: [2, 4, 1], stops: [[0, isEven], 0], bad: badRanking },
  last: { args: () => [], gives: 5 },
  maxBy: { args: (fn) => [fn(isEven)], gives: 2, bad: badCallback },
  minBy: { args: (fn) => [fn(isSmall)], gives: 3, bad: badCallback },
  partition: { args: (fn) => [fn(isEven)], gives: [[2, 4], [1, 3, 5]], bad: badCallback },
  readInto: { args: () => [new Uint8Array(9)], gives: 5, bad: [...badOut, [[double], TypeError, 'out must be an array-like object, got a function']] },
  reduce: { args: (fn) => [fn((sum, n) => sum + n), 10], gives: 25, bad: badCallback, installed: true },
  smallestBy: { args: (fn) => [4, fn(isEven)], gives: [1, 3, 5, 2], stops: [[0, isEven], 0], bad: badRanking },
  some: { args: (fn) => [fn(Number.isNaN)], gives: false, stops: [[isEven], 2], bad: badCallback, installed: true },
  toArray: { args: (fn) => [fn(double)], gives: [2, 4, 6, 8, 10], stops: [[[0, 0]], 2], installed: true,
    bad: [...badOut, [[[], 42], TypeError, 'mapFn must be a function, got 42']] },
};

// prettier-ignore
export const combiners = {
  concat: { takes: (source) => [source], gives: all, first: 1, opensLate: true },
  zip: { takes: (source) => [[source]], gives: all.map((n) => [n]), first: 1 },
  zipKeyed: { takes: (source) => [{ n: source }], gives: all.map((n) => ({ n })), first: 1 },
};

const badCount = [
  [[0], RangeError, 'count must be a whole number from 1, got 0'],
  [[Infinity], RangeError, 'count must be a whole number from 1, got Infinity'],
  [['2'], TypeError, 'count must be a whole number from 1, got "2"'],
];

/** Those that give an array. `helperOf` closes all its helpers but one, and gives that. */
// prettier-ignore
export const splitters = {
  tee: { args: () => [3], gives: all, first: 1, bad: badCount, helperOf: (branches) => (branches[0].return(), branches[2].return(), branches[1]) },
  // It reads its head at once, so the rules on what is read when hold for an empty one.
  peek: { args: () => [0], gives: all, first: 1, helperOf: (pair) => pair[1],
    bad: [[[1.5], TypeError, 'count must be an integer or Infinity, got 1.5'], [[-1], RangeError, 'count must be from 0 to 2^53-1, or Infinity, got -1']] },
};

/** Those that take no source. */
export const producers = {
  range: { args: () => [1, 6], gives: all },
};

const badOptions = (options, Kind, message) => [[double, options], Kind, `options${message}`];

// prettier-ignore
export const asyncOnly = {
  abortable: { args: () => [new AbortController().signal], gives: all, first: 1,
    bad: [[[{}], TypeError, 'signal must be an AbortSignal, got an object']] },
  batch: { args: () => [{ size: 2, maxWait: 60_000 }], gives: [[1, 2], [3, 4], [5]], first: 2,
    bad: [[[], TypeError, 'options must be an object, got undefined'],
      [[{ size: 0, maxWait: 1 }], RangeError, 'options.size must be a whole number from 1, or Infinity, got 0'],
      [[{ maxWait: null }], TypeError, 'options.maxWait must be from 0 to 2^31-1, or Infinity, got null'],
      [[{}], TypeError, 'options must have a size, a maxWait or both, got neither']] },
  // As merge does, it goes on to the next source as soon as there is room.
  flatMapConcurrent: { args: (fn) => [fn((n) => [n]), { concurrency: 1 }], gives: all, first: 2,
    bad: [...badCallback,
      badOptions(4, TypeError, ' must be an object such as { concurrency: 4 }, got 4'),
      badOptions({}, TypeError, '.concurrency must be a whole number from 1, or Infinity, got undefined')] },
  lines: { args: () => [], feed: (n) => `${+n}\n`, gives: all.map(String), first: 1,
    bad: [[['utf-8'], TypeError, 'options must be an object or undefined, got "utf-8"'],
      [[{ encoding: 'x' }], RangeError, 'options.encoding must be a name that TextDecoder knows, got "x"'],
      [[{ encoding: 8 }], TypeError, 'options.encoding must be a name that TextDecoder knows, got 8'],
      ...[['', '""'], [/,/, 'an object']].map(([separator, got]) =>
        [[{ separator }], TypeError, `options.separator must be a string that is not empty, such as "\\0", got ${got}`]),
      [[{ fatal: 0 }], TypeError, 'options.fatal must be a boolean, got 0'],
      [[{ maxLength: NaN }], TypeError, 'options.maxLength must be a whole number from 1, or Infinity, got NaN']] },
  // It opens the next source as soon as there is room.
  merge: { args: () => [{ concurrency: 1 }], feed: (n) => [n], gives: all, first: 2,
    bad: [[[{ concurrency: 0 }], RangeError, 'options.concurrency must be a whole number from 1, or Infinity, got 0']] },
  timeout: { args: () => [60_000], gives: all, first: 1,
    bad: [[['1'], TypeError, 'ms must be from 0 to 2^31-1, or Infinity, got "1"'],
      ...[-1, 2 ** 31, NaN].map((ms) => [[ms], RangeError, `ms must be from 0 to 2^31-1, or Infinity, got ${ms}`])] },
  // It reads one item ahead.
  mapConcurrent: { args: (fn) => [fn(double), { concurrency: 1 }], gives: [2, 4, 6, 8, 10], first: 2,
    bad: [...badCallback,
      badOptions(undefined, TypeError, ' must be an object, got undefined'),
      badOptions({}, TypeError, '.concurrency must be a whole number from 1, got undefined'),
      badOptions({ concurrency: 1.5 }, TypeError, '.concurrency must be a whole number from 1, got 1.5'),
      badOptions({ concurrency: Infinity }, RangeError, '.concurrency must be a whole number from 1, got Infinity'),
      badOptions({ concurrency: 1, ordered: 0 }, TypeError, '.ordered must be a boolean, got 0')] },
};

export function takesCallback(row) {
  let isWrapped = false;
  row.args?.(() => (isWrapped = true));
  return isWrapped;
}
