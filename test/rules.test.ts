import { expect } from 'chai';
import { extensionMethods } from '../polyfills/extension-methods.js';
import { standardMethods, standardStatics } from '../polyfills/standard-methods.js';
import { compile } from '../src/compile/index.js';
import * as ops from '../src/compose/ops/index.js';
import * as lib from '../src/index.js';
import { countAlive } from './support/garbage.js';
import {
  adapters,
  combiners,
  consumers,
  producers,
  splitters,
  takesCallback,
} from './support/helper-table.js';
import {
  boom,
  closingError,
  explode,
  sharedIteratorPrototype,
  spy,
  thrownBy,
  withProperty,
} from './support/spy.js';

const methods = { ...standardMethods, ...extensionMethods };
const identity = (value) => value;
const finished = { value: undefined, done: true };
const failToClose = {
  onReturn() {
    throw closingError;
  },
};

function formsOf(name, row) {
  if (row.helperOf)
    return { function: (source, args) => row.helperOf(lib[name].apply(null, [source].concat(args))) };
  if (row.takes) {
    return {
      function: (source) => lib[name].apply(null, row.takes(source)),
      static: (source) => standardStatics[name].apply(null, row.takes(source)),
    };
  }
  // No spread, so that these work while the array iterator is replaced.
  const stage = (args) => ops[name].apply(null, args);
  const chainMethod = lib.chain([])[name];
  return {
    function: (source, args) => lib[name].apply(null, [source].concat(args)),
    ops: (source, args) => stage(args)(source),
    chain: (source, args) => chainMethod.apply(lib.chain(source), args),
    pipe: (source, args) => lib.pipe(source, identity, stage(args)),
    compile: (source, args) => compile(stage(args))(source),
    ...(row.installed && { method: (source, args) => methods[name].apply(source, args) }),
  };
}

function rulesForAll(name, row, form, apply) {
  const isLazy = 'first' in row;
  const drain = (result) => (isLazy ? [...result] : result);
  const run = (source, wrap = identity) => drain(apply(source, row.args?.(wrap)));

  it('gives its result, fetches next once, and neither closes an ended source nor shows its final value', () => {
    const source = spy();
    expect(run(source)).to.deep.equal(row.gives);
    expect(source.log).to.deep.equal([
      'get next',
      ...(row.alwaysStops ? ['next', 'return'] : Array(6).fill('next')),
    ]);
  });

  it('gives the same for a plain array', () => {
    expect(run(/^(method|static)$/.test(form) ? [1, 2, 3, 4, 5].values() : [1, 2, 3, 4, 5])).to.deep.equal(
      row.gives,
    );
  });

  if (name !== 'zip') {
    it('does not depend on the array iterator', () => {
      const [source, args] = [spy(), name === 'flatMap' ? [() => spy([])] : row.args?.(identity)];
      const result = withProperty(Array.prototype, Symbol.iterator, explode, () =>
        drain(apply(source, args)),
      );
      expect(result).to.deep.equal(name === 'flatMap' ? [] : row.gives);
    });
  }

  it('does not close a source that threw', () => {
    const source = spy(undefined, { throwAt: row.alwaysStops ? 0 : 2 });
    expect(thrownBy(() => run(source))).to.equal(boom);
    expect(source.closes).to.equal(0);
  });

  for (const [args, Kind, message] of row.bad ?? []) {
    it(`closes the source and throws at the call: ${message}`, () => {
      const source = spy(undefined, failToClose);
      const error = thrownBy(() => apply(source, args));
      expect([error.constructor, error.message]).to.deep.equal([Kind, `${name}: ${message}`]);
      // `chain` itself has fetched `next` before its method is called.
      expect(source.log).to.deep.equal(form === 'chain' ? ['get next', 'return'] : ['return']);
    });
  }

  if (row.stops) {
    const [args, reads] = row.stops;
    it('reads no more than it needs, then closes once', () => {
      const source = spy();
      drain(apply(source, args));
      expect([source.reads, source.closes]).to.deep.equal([reads, 1]);
    });

    it('lets a closing error through on an early exit', () => {
      expect(thrownBy(() => drain(apply(spy(undefined, failToClose), args)))).to.equal(closingError);
    });
  }

  if (takesCallback(row)) {
    it("closes once when the callback throws, and the callback's error wins", () => {
      const source = spy(undefined, failToClose);
      expect(thrownBy(() => run(source, () => explode))).to.equal(boom);
      expect([source.reads, source.closes]).to.deep.equal([1, 1]);
    });

    it('calls the callback with no this', () => {
      const receivers = new Set();
      run(
        spy(),
        (fn) =>
          function (...args) {
            receivers.add(this);
            return fn(...args);
          },
      );
      expect([...receivers]).to.deep.equal([undefined]);
    });

    it("builds a message without running the user's code", () => {
      const trapped = new Proxy({}, new Proxy({}, { get: explode }));
      expect(() => apply(spy(), name === 'toArray' ? [[], trapped] : [trapped])).to.throw(
        TypeError,
        'got an object',
      );
    });
  }

  if (!/^(method|static)$/.test(form)) {
    it('refuses an async iterable', () => {
      expect(() => run((async function* () {})())).to.throw(TypeError, 'got an async iterable');
    });
  }
}

function rulesForLazy(row, apply) {
  const open = (source, wrap = identity) => apply(source, row.args?.(wrap));

  it('reads nothing before the first next, and then only what that needs', () => {
    const source = spy();
    const helper = open(source);
    expect(source.reads).to.equal(0);
    expect(helper.next()).to.deep.equal({ value: row.gives[0], done: false });
    expect(source.reads).to.equal(row.first);
  });

  for (const isStarted of [false, true]) {
    it(`closes once on return ${isStarted ? 'after' : 'before'} the first read, and stays finished`, () => {
      const source = spy();
      const helper = open(source);
      if (isStarted) helper.next();
      const { reads } = source;
      expect([helper.return('x'), helper.return(), helper.next()]).to.deep.equal([
        finished,
        finished,
        finished,
      ]);
      expect([source.reads, source.closes]).to.deep.equal([reads, row.opensLate && !isStarted ? 0 : 1]);
    });
  }

  it('stays finished after the end, after an error and after a closing error', () => {
    const sources = [spy(), spy(undefined, { throwAt: 0 }), spy(undefined, failToClose)];
    const helpers = sources.map((source) => open(source));
    Array.from(helpers[0]);
    expect(() => helpers[1].next()).to.throw(boom);
    helpers[2].next();
    expect(() => helpers[2].return()).to.throw(closingError);
    const logs = sources.map((source) => [...source.log]);
    for (const helper of helpers)
      expect([helper.next(), helper.return()]).to.deep.equal([finished, finished]);
    expect(sources.map((source) => source.log)).to.deep.equal(logs);
  });

  for (const method of ['next', 'return']) {
    it(`refuses ${method} while it reads or closes, and goes on unharmed`, () => {
      const errors = [];
      const reenter = () => errors.push(thrownBy(() => helper[method]()));
      const helper = open(spy(undefined, { onNext: reenter, onReturn: reenter }));
      expect(helper.next().value).to.deep.equal(row.gives[0]);
      helper.return();
      expect(errors).to.have.length(row.first + 1);
      for (const error of errors)
        expect(error)
          .to.be.instanceOf(TypeError)
          .with.property('message')
          .match(/^\w+: .*already running/);
    });
  }

  it('is a single-pass iterator of this realm that shows no keys and works frozen', () => {
    const helper = Object.freeze(open(spy()));
    const keys = [];
    for (const key in helper) keys.push(key);
    expect(keys).to.deep.equal([]);
    expect(sharedIteratorPrototype.isPrototypeOf(helper)).to.equal(true);
    expect([[...helper], [...helper]]).to.deep.equal([row.gives, []]);
  });

  it('lets go of its source, callback and items once finished', async () => {
    const references = [];
    const track = (value) => (references.push(new WeakRef(value)), value);
    const endings = [
      (helper) => Array.from(helper),
      (helper) => helper.return(),
      (helper) => (helper.next(), helper.return()),
    ];
    const helpers = endings.map((end) => {
      const items = [1, 2, 3, 4, 5].map((n) => track(Object(n)));
      const helper = open(track(spy(items)), (fn) => track((...args) => fn(...args)));
      end(helper);
      return helper;
    });
    expect(await countAlive(references)).to.equal(0);
    expect(helpers).to.have.length(3);
  });
}

describe('the rules', () => {
  for (const [name, row] of Object.entries({ ...adapters, ...consumers, ...combiners, ...splitters })) {
    for (const [form, apply] of Object.entries(formsOf(name, row))) {
      describe(`${name} (${form})`, () => {
        rulesForAll(name, row, form, apply);
        if ('first' in row) rulesForLazy(row, apply);
      });
    }
  }

  for (const [name, row] of Object.entries(producers)) {
    it(`${name} is a single-pass iterator of this realm that works frozen, and ends on return`, () => {
      const [whole, closed] = [0, 1].map(() => Object.freeze(lib[name](...row.args())));
      expect(sharedIteratorPrototype.isPrototypeOf(whole)).to.equal(true);
      expect([[...whole], [...whole]]).to.deep.equal([row.gives, []]);
      expect([closed.next().value, closed.return('x'), closed.next()]).to.deep.equal([
        row.gives[0],
        finished,
        finished,
      ]);
    });
  }
});

describe('the table', () => {
  const oneSource = { ...adapters, ...consumers };

  it('has a row for every helper of the main entry', () => {
    const others = ['from', 'chain', 'pipe', 'pipeline', 'thunk'];
    expect(Object.keys(lib)).to.have.members([
      ...Object.keys({ ...oneSource, ...combiners, ...producers, ...splitters }),
      ...others,
    ]);
  });

  it('gives the functions that currying needs a length that counts the callback', () => {
    const names = ['map', 'filter', 'flatMap', 'reduce', 'find', 'some', 'every', 'forEach', 'groupBy'];
    expect(names.map((name) => lib[name].length)).to.deep.equal(names.map(() => 2));
  });

  it('matches ops, chain and the installed methods', () => {
    const names = Object.keys(oneSource);
    expect(Object.keys(ops)).to.have.members(names);
    expect(Object.getOwnPropertyNames(Object.getPrototypeOf(lib.chain([])))).to.have.members([
      ...names,
      'pipe',
    ]);
    expect(Object.keys(methods)).to.have.members(names.filter((name) => oneSource[name].installed));
  });
});
