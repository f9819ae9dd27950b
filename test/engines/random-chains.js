// Seeded random chains through the installed methods, compared with `chain`. An engine's own method
// that the probes kept shows here if it is faulty. Like suite.js, this is ES5.
/* oxlint-disable no-unused-vars */

/** Gives whole numbers below its argument. Every product is exact in a double. */
function createRandom(seed) {
  var state = seed * 7919 + 1;
  return function (limit) {
    state = (state * 48271) % 2147483647;
    return (state >> 4) % limit;
  };
}

/**
 * Runs the chain that `seed` stands for, and gives its log. `form` has the statics, and `wrap`, which
 * gives an iterator its methods. Every choice is made before the first read, so both forms get the same.
 */
function runRandomChain(seed, form, lacks) {
  var random = createRandom(seed);
  var log = [];
  var builtIns = [];

  function pick(choices) {
    return choices[random(choices.length)];
  }
  function rarely() {
    return random(12) === 0;
  }
  function note(text, value) {
    log.push(text + ' ' + JSON.stringify(value));
  }
  function attempt(text, action) {
    try {
      note(text, action());
    } catch (error) {
      note(text + ' threw', error.name);
    }
  }

  function handMade(items, ending, failsAt) {
    var iterator = Object.create(Iterator.prototype);
    var index = 0;
    iterator.next = function () {
      note('read', items);
      if (index++ === failsAt) throw new EvalError();
      return index <= items.length ? { value: items[index - 1], done: false } : { value: 'end', done: true };
    };
    if (ending === 'null') iterator['return'] = null;
    else if (ending !== 'absent') {
      iterator['return'] = function () {
        note('close', items);
        if (ending === 'throws') throw new URIError();
        return ending === 'gives no object' ? 1 : {};
      };
    }
    return iterator;
  }

  function builtIn(items, kind) {
    var iterable = kind === 'string' ? items.join('') : items;
    var iterator = iterable[Symbol.iterator]();
    if (kind === 'set' && typeof Set === 'function') {
      var set = new Set();
      for (var i = 0; i < items.length; i++) set.add(items[i]);
      iterator = set.values();
    } else if (kind === 'generator' && !lacks.generatorMethods) iterator = createGenerator() || iterator;
    builtIns.push(iterator);
    return iterator;
  }

  /** Gives a function that makes the source. */
  function planSource() {
    var items = [3, 0, 4, 1, 5, 2].slice(random(7));
    var kind = pick(['array', 'string', 'set', 'generator', '', '', '', '', '', '']);
    var ending = pick(['absent', 'null', 'closes', 'closes', 'closes', 'throws', 'gives no object']);
    var failsAt = rarely() ? random(4) : -1;
    note('source', [items, kind || ending, failsAt]);
    return function () {
      return kind ? builtIn(items, kind) : handMade(items, ending, failsAt);
    };
  }

  function callback(answer) {
    var failsAt = rarely() ? random(3) : -1;
    var calls = 0;
    return function (a, b) {
      note('call', [].slice.call(arguments));
      if (calls++ === failsAt) throw new SyntaxError();
      return answer(a, b);
    };
  }
  function predicate() {
    var period = 1 + random(3);
    var rest = random(2);
    return callback(function (item, index) {
      return index % period === rest ? item : undefined;
    });
  }
  function pair(a, b) {
    return [a, b];
  }

  function argumentsOf(name) {
    if (name !== 'toArray' && name !== 'join' && rarely() && random(2)) return [-1, 'bad'];
    if (name === 'take' || name === 'drop' || name === 'includes') return [random(4)];
    if (name === 'chunks' || name === 'windows') return [1 + random(3)];
    if (name === 'slice') return [random(5) - 2, random(7) - 2];
    if (name === 'flatMap') return [callback(planSource())];
    if (name === 'reduce') return [callback(pair), pick([undefined, 0])].slice(0, 1 + random(2));
    if (name === 'toArray') return random(2) ? [] : [[9, 9]];
    if (name === 'join') return [pick([undefined, '-'])];
    return [name === 'map' ? callback(pair) : predicate()];
  }

  function planCall(names) {
    var name = pick(names);
    var args = argumentsOf(name);
    note(name, args);
    return function (iterator) {
      return iterator[name].apply(iterator, args);
    };
  }

  function planStart() {
    var name = pick(['from', 'concat', 'zip', 'zipKeyed', '', '', '', '']);
    var one = planSource();
    var other = planSource();
    var options = { mode: pick(['shortest', 'longest', 'strict']) };
    note(name, options);
    return function () {
      if (name === 'concat') return form.statics.concat(one(), other());
      if (name === 'zip') return form.statics.zip([one(), other()], options);
      if (name === 'zipKeyed') return form.statics.zipKeyed({ a: one(), b: other() }, options);
      if (name !== 'from') return one();
      // Without the prototype, so that it is wrapped.
      var source = one();
      var bare = { next: source.next.bind(source), return: source['return'] };
      if (bare['return']) bare['return'] = bare['return'].bind(source);
      return form.statics.from(bare);
    };
  }

  var start = planStart();
  var calls = [];
  var lazy = ['map', 'filter', 'take', 'drop', 'flatMap', 'chunks', 'windows', 'filterMap', 'slice'];
  var consumers = ['reduce', 'toArray', 'forEach', 'some', 'every', 'find', 'includes', 'join'];
  for (var count = random(4); count > 0; count--) calls.push(planCall(lazy));
  var moves = [];
  // With no stage, the moves would go to the source itself.
  if (calls.length > 0) for (count = random(5); count > 0; count--) moves.push(random(3) ? 'next' : 'return');
  var consume = planCall(consumers);

  attempt('result', function () {
    var iterator = form.wrap(start());
    for (var i = 0; i < calls.length; i++) iterator = calls[i](iterator);
    moves.forEach(function (move) {
      attempt(move, function () {
        var result = iterator[move]();
        return [result.done, result.value];
      });
    });
    return consume(iterator);
  });
  builtIns.forEach(function (iterator) {
    attempt('left', function () {
      return iterator.next().value;
    });
  });
  return log.join('; ');
}

function testRandomChains(check, lib, lacks) {
  var methods = {
    statics: Iterator,
    wrap: function (iterator) {
      return iterator;
    },
  };
  var functions = { statics: lib, wrap: lib.chain };
  var failures = 0;
  function compare(seed) {
    var expected = runRandomChain(seed, functions, lacks);
    var actual = runRandomChain(seed, methods, lacks);
    if (actual !== expected) failures++;
    check('random chain ' + seed, String.bind(null, actual), expected);
  }
  for (var seed = 1; seed <= 2000 && failures < 5; seed++) compare(seed);
}
