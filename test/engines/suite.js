// Runs on every engine, so it is ES5. run.js joins it to the built scripts and calls its functions.
/* oxlint-disable no-unused-vars */
function createChecks() {
  var failures = [];
  var count = 0;
  function check(name, action, expected) {
    count++;
    var actual;
    try {
      actual = action();
    } catch (error) {
      actual = error.name;
      if (actual !== expected) actual += ': ' + error.message;
    }
    if (JSON.stringify(actual) !== JSON.stringify(expected)) {
      failures.push(name + ': expected ' + JSON.stringify(expected) + ', got ' + JSON.stringify(actual));
    }
  }
  check.report = function () {
    return 'REPORT ' + JSON.stringify({ count: count, failures: failures });
  };
  return check;
}

function counter(log) {
  var n = 0;
  return {
    next: function () {
      log.push('next');
      return { value: n++, done: false };
    },
    return: function () {
      log.push('return');
      return {};
    },
  };
}

function keysIn(object) {
  var keys = [];
  for (var key in object) keys.push(key);
  return keys;
}

function tenfoldUnlessTwo(n) {
  return n === 2 ? undefined : n * 10;
}

function testFunctions(check, lib) {
  var toArray = lib.toArray;
  check(
    'a failed write is an error',
    function () {
      toArray([1], Object.freeze({ length: 1, 0: 0 }));
    },
    'TypeError'
  );
  check(
    'the main job',
    function () {
      return toArray(lib.slice(lib.filterMap([1, 2, 3, 4], tenfoldUnlessTwo), -2), [0, 0, 7]);
    },
    [30, 40, 7]
  );
  check(
    'strings go by code point',
    function () {
      return [toArray('a\ud83d\ude00\n'), toArray('')];
    },
    [['a', '\ud83d\ude00', '\n'], []]
  );
  if (typeof Float64Array === 'function') {
    check(
      'typed arrays in and out',
      function () {
        return toArray(toArray(lib.map(new Uint8Array([1, 2, 3]), Math.sqrt), new Float64Array(1)));
      },
      [1]
    );
  }
  if (typeof Proxy === 'function' && typeof Reflect === 'object') {
    check(
      'nothing but call is read from a next that is a Proxy',
      function () {
        var keys = [];
        var next = new Proxy(counter([]).next, {
          get: function (target, key) {
            if (key !== 'call') keys.push(String(key));
            return target[key];
          },
        });
        return [toArray(lib.slice({ next: next }, 0, 50), String).length, keys];
      },
      [50, []]
    );
  }
  check(
    "an iterable of the engine's kind",
    function () {
      var iterable = {};
      iterable[typeof Symbol === 'function' ? Symbol.iterator : '@@iterator'] = function () {
        return counter([]);
      };
      return toArray(lib.take(iterable, 2));
    },
    [0, 1]
  );
  check(
    'tee reads once, and closes with its last branch',
    function () {
      var log = [];
      var branches = lib.tee(counter(log));
      return [toArray(branches[0], [0, 0]), toArray(branches[1], [0]), log];
    },
    [[0, 1], [0], ['next', 'next', 'return']]
  );
  check(
    'peek gives its head again',
    function () {
      var pair = lib.peek('abc', 2);
      return [pair[0], toArray(pair[1])];
    },
    [
      ['a', 'b'],
      ['a', 'b', 'c'],
    ]
  );
  check(
    'a full out closes the source',
    function () {
      var log = [];
      toArray(counter(log), [0]);
      return log;
    },
    ['next', 'return']
  );
  check(
    'return closes once, also before the first read',
    function () {
      var log = [];
      var helper = lib.map(counter(log), String);
      helper['return']();
      helper['return']();
      return log;
    },
    ['return']
  );
  check(
    'a bad argument',
    function () {
      lib.take([], -1);
    },
    'RangeError'
  );
  check(
    're-entry',
    function () {
      var helper = lib.map([1], function () {
        return helper.next();
      });
      helper.next();
    },
    'TypeError'
  );
  check(
    'a frozen helper works and shows no keys',
    function () {
      var helper = Object.freeze(lib.drop([1, 2], 1));
      return [keysIn(helper), helper.next(), helper.next().done];
    },
    [[], { value: 2, done: false }, true]
  );
  check(
    'from wraps',
    function () {
      var wrapper = lib.from(counter([]));
      return [keysIn(wrapper), wrapper.next().value, lib.from([5]).next().value];
    },
    [[], 0, 5]
  );
  check(
    'several sources',
    function () {
      return [
        toArray(lib.concat([1], [2])),
        toArray(lib.zip([[1, 2], [3]], { mode: 'longest', padding: [0, 9] })),
        toArray(lib.zipKeyed({ a: [1] }))[0].a,
      ];
    },
    [
      [1, 2],
      [
        [1, 3],
        [2, 9],
      ],
      1,
    ]
  );
  check(
    'chain',
    function () {
      return lib
        .chain([1, 2])
        .flatMap(function (n) {
          return [n, n];
        })
        .windows(2)
        .chunks(2)
        .join('|');
    },
    '1,1,1,2|2,2'
  );
  function parity(n) {
    return n % 2;
  }
  function sum(a, b) {
    return a + b;
  }
  check(
    'range, scan and the picks',
    function () {
      var totals = toArray(lib.scan(lib.range(1, 4, { inclusive: true }), sum));
      return [
        totals,
        lib.count(totals),
        lib.first(totals),
        lib.last(totals),
        lib.minBy(totals, parity),
        lib.maxBy(totals, parity),
      ];
    },
    [[1, 3, 6, 10], 4, 1, 10, 6, 1]
  );
  if (typeof BigInt === 'function') {
    check(
      'a range of bigints',
      function () {
        return lib.join(lib.range(BigInt(2), BigInt(0)));
      },
      '2,1'
    );
  }
  var hasCollections = typeof Map === 'function';
  check(
    'uniqueBy',
    function () {
      return toArray(lib.uniqueBy([1, 3, 2], parity));
    },
    hasCollections ? [1, 2] : 'TypeError'
  );
  check(
    'groupBy',
    function () {
      return lib.groupBy([1, 3, 2], parity).get(1);
    },
    hasCollections ? [1, 3] : 'TypeError'
  );
  check(
    'countBy',
    function () {
      return lib.countBy([1, 3, 2], parity).get(1);
    },
    hasCollections ? 2 : 'TypeError'
  );
  check(
    "a chain's pipe",
    function () {
      return lib.chain([1, 2]).pipe(lib.thunk(lib.drop, 1)).toArray();
    },
    [2]
  );
  check(
    'pipeline',
    function () {
      return lib.pipeline(lib.thunk(lib.mapNumeric, Math.abs), lib.thunk(lib.includes, NaN))([-1, 'x']);
    },
    true
  );
}

/** `lacks` names what the engine is known not to allow. */
function testPolyfill(check, objectKeysBefore, lacks) {
  function values(iterable) {
    return iterable[Symbol.iterator]();
  }
  check(
    'the main job',
    function () {
      return values([1, 2, 3]).filterMap(tenfoldUnlessTwo).slice(-2).toArray([0, 0, 7]);
    },
    [10, 30, 7]
  );
  check(
    'Object.prototype is untouched',
    function () {
      return ownKeysOfObjectPrototype();
    },
    objectKeysBefore
  );
  check(
    'arrays gain no helpers',
    function () {
      return ['filterMap' in [], 'toArray' in [], keysIn([]), keysIn(values([]))];
    },
    [false, false, [], []]
  );
  check(
    'string iterators',
    function () {
      return values('a\ud83d\ude00').drop(1).toArray();
    },
    ['\ud83d\ude00']
  );
  if (typeof Map === 'function') {
    check(
      'Map and Set iterators',
      function () {
        var map = new Map();
        var set = new Set();
        map.set('k', 1);
        set.add(2);
        return [map.keys().toArray(), set.values().slice(-1).toArray()];
      },
      [['k'], [2]]
    );
  }
  if (typeof Float64Array === 'function') {
    check(
      'typed arrays',
      function () {
        return Iterator.from(new Uint8Array([4, 5])).toArray(new Float64Array(2))[1];
      },
      5
    );
  }
  var generator = createGenerator();
  if (generator) {
    check(
      'generators',
      function () {
        return (lacks.generatorMethods ? Iterator.from(generator) : generator)
          .filterMap(tenfoldUnlessTwo)
          .toArray();
      },
      [10]
    );
  }
  check(
    'instances of Iterator',
    function () {
      return [
        values([]) instanceof Iterator,
        values([]).slice() instanceof Iterator,
        Iterator.prototype.constructor === Iterator,
      ];
    },
    [!lacks.sharedPrototype, true, true]
  );
  check(
    'Iterator is abstract',
    function () {
      return new Iterator();
    },
    'TypeError'
  );
  check(
    'statics',
    function () {
      return [
        Iterator.from(counter([])).take(2).toArray(),
        Iterator.concat([1], [2]).join(),
        Iterator.zip([[1], [2]]).toArray(),
      ];
    },
    [[0, 1], '1,2', [[1, 2]]]
  );
  check(
    'names and lengths',
    function () {
      var methods = Iterator.prototype;
      return [
        methods.reduce.length,
        methods.toArray.length,
        methods.windows.length,
        methods.filterMap.name,
        Iterator.name,
      ];
    },
    [1, 0, 1].concat(lacks.functionNames ? [undefined, undefined] : ['filterMap', 'Iterator'])
  );
  check(
    'a bad argument closes the source',
    function () {
      var log = [];
      try {
        Iterator.prototype.map.call(counter(log), 42);
      } catch (error) {
        log.push(error.name);
      }
      return log;
    },
    ['return', 'TypeError']
  );
  check(
    'an early exit from a source without return',
    function () {
      return values([0, 2, 3]).filter(Boolean).take(1).toArray();
    },
    [2]
  );
  check(
    'an early exit from flatMap',
    function () {
      return values([1])
        .flatMap(function (n) {
          return [n, n];
        })
        .find(Boolean);
    },
    1
  );
}

function createGenerator() {
  try {
    var generator = Function('return (function* () { yield 1; yield 2; })()')();
    // Outside its ES2015 mode, Rhino's generators have an older protocol.
    return '__iterator__' in generator ? undefined : generator;
  } catch (error) {
    return undefined;
  }
}

function ownKeysOfObjectPrototype() {
  var symbols = Object.getOwnPropertySymbols ? Object.getOwnPropertySymbols(Object.prototype) : [];
  return Object.getOwnPropertyNames(Object.prototype).concat(symbols.map(String)).sort();
}
