// What the rest of the program holds changes no result, and the library changes nothing of it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { expect } from 'chai';
import * as waiting from '../../src/async/index.js';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import * as lib from '../../src/index.js';
import { adapters, consumers } from '../support/helper-table.js';
import { loadInRealm } from '../support/realm.js';
import { outcomeOf, spy } from '../support/spy.js';

const identity = (value) => value;
const table = { ...adapters, ...consumers };

const modules = readdirSync('dist/esm', { recursive: true })
  // The build tools are no part of a program, and webpack's folder is a copy.
  .filter((file) => file.endsWith('.js') && !/tools-|^webpack|^(babel|esbuild|loader|register)\./.test(file))
  .map((file) => readFileSync(`dist/esm/${file}`, 'utf8'));

function tokensOf(text) {
  const onToken = [];
  parse(text, { ecmaVersion: 'latest', sourceType: 'module', onToken });
  return onToken;
}

describe('RegExp.$1', () => {
  it('is still the match when a callback of a pipe reads it', () => {
    /^(\w+)=/.test('id=7');
    const isKey = (key) => key === RegExp.$1;
    expect(lib.pipe(['id'], ops.filter(isKey), ops.toArray())).to.deep.equal(['id']);
  });

  it('outlasts many reads of a bound next, and an error message', () => {
    const items = Array(40).keys();
    const source = { next: items.next.bind(items) };
    /(kept)/.test('kept');
    const matches = lib.toArray(source, () => RegExp.$1);
    outcomeOf(() => lib.map([], 'x'.repeat(99)));
    expect(new Set([...matches, RegExp.$1])).to.deep.equal(new Set(['kept']));
  });

  it('is safe everywhere, as the build holds no regular expression', () => {
    const tokens = modules.flatMap(tokensOf);
    expect(tokens.length).to.be.above(1000);
    const found = tokens.filter(({ type, value }) => type.label === 'regexp' || value === 'RegExp');
    expect(found.map(({ value }) => value.pattern ?? value)).to.deep.equal([]);
  });
});

describe('Object.prototype', () => {
  // Every name that the build uses, but for those that the standard itself looks up on any object.
  const standardKeys = /^(next|return|then|done|length|name|mode|padding)$/;
  const keys = [
    ...new Set(modules.flatMap(tokensOf).flatMap(({ type, value }) => (type.label === 'name' ? value : []))),
    ...'0123',
  ].filter((key) => !(key in {}) && !standardKeys.test(key));

  /** Runs in a process of its own, and gives what each form of each helper comes to. */
  async function runAll(pollution) {
    const [main, stages, { compile }, waiting, { install }] = await Promise.all(
      ['', '/ops', '/compile', '/async', '/install'].map((entry) => import(`iterfuse${entry}`)),
    );
    const { adapters, consumers } = await import('./test/support/helper-table.ts');
    const rows = Object.entries({ ...adapters, ...consumers });
    const drain = (result) => (result?.[Symbol.iterator] && result.next ? main.toArray(result) : result);
    const items = () => [1, 2, 3, 4, 5];
    const results = [];
    const note = (result) => (results[results.length] = result instanceof Map ? [...result] : result);
    results.push(0, 0, 0, 0);
    const undo = pollution();
    note(install().skipped);
    for (const [name, { args }] of rows) {
      const given = () => args((fn) => fn);
      const isLazy = Object.hasOwn(adapters, name);
      note(drain(main[name](items(), ...given())));
      note(drain(main.chain(items())[name](...given())));
      note(compile(stages[name](...given()), ...(isLazy ? [stages.toArray()] : []))(items()));
      const result = waiting[name](items(), ...given());
      note(await (isLazy ? waiting.toArray(result) : result));
    }
    note(items().values().filterMap(String).slice(1).toArray());
    note(main.reduce(main.concat(main.range(0, 3), [4]), (a, b) => a + b));
    note(main.toArray(main.zip([[1], [2, 3]], { mode: 'longest' })));
    undo();
    console.log(JSON.stringify(results));
  }

  function resultsWith(descriptor) {
    const pollution = `() => {
      const keys = ${JSON.stringify(descriptor ? keys : [])};
      const descriptor = { __proto__: null, configurable: true, ${descriptor} };
      for (const key of keys) Object.defineProperty(Object.prototype, key, key < 9 ? { __proto__: null, configurable: true, writable: true, value: 1 } : descriptor);
      return () => keys.forEach((key) => delete Object.prototype[key]);
    }`;
    const program = `const __name = (fn) => fn; await (${runAll})(${pollution});`;
    const args = ['--import', 'tsx', '--input-type=module', '-e', program];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 20_000 }));
  }

  it('may hold a get, which would spoil a descriptor', () => {
    const realm = loadInRealm('src/index.ts');
    expect(realm.run('Object.prototype.get = String; entry.toArray(entry.map([1], String))')).to.deep.equal([
      '1',
    ]);
  });

  const pollutions = {
    numbers: 'value: 1, writable: true, enumerable: true',
    'text that is code': 'value: "process.exit(1)", writable: true',
    'functions that are read-only': 'value() { throw new Error("called"); }',
  };
  for (const [what, descriptor] of Object.entries(pollutions)) {
    it(`may hold ${what} under any name of ours`, () => {
      expect(keys).to.include.members(['begin', 'fn', 'get', 'invalid']);
      expect(resultsWith(descriptor)).to.deep.equal(resultsWith(''));
    });
  }
});

describe('a function among the items and results', () => {
  it('is neither called nor looked into', () => {
    const traps = [];
    const remote = new Proxy(() => {}, new Proxy({}, { get: (_, trap) => void traps.push(trap) }));
    const found = ops.find(() => true);
    const results = [lib.pipe([remote], found), lib.pipeline(found)([remote]), compile(found)([remote])];
    results.push(lib.pipe([1], () => remote));
    expect([results.every((result) => result === remote), traps]).to.deep.equal([true, []]);
  });

  it('may be a stage that answers to every name', () => {
    const calls = [];
    const stage = new Proxy(identity, { get: (_, key) => () => calls.push(key) });
    expect([lib.pipe([1], stage), compile(stage)([1]), calls]).to.deep.equal([[1], [1], []]);
  });
});

describe('a made-up receiver', () => {
  for (const [side, { map }] of Object.entries({ sync: lib, async: waiting })) {
    it(`of a ${side} helper's method gets a TypeError, and learns nothing`, async () => {
      const source = spy();
      const helper = map(source, identity);
      const [key] = Object.getOwnPropertyNames(helper);
      const learnt = [];
      const spies = [
        (...args) => void learnt.push(...args),
        (...args) => helper[key](helper, ...args.slice(1)),
        () => ({ step: identity, read: identity, close: identity }),
      ];
      for (const method of ['next', 'return']) {
        for (const show of spies) {
          const error = await (async () => helper[method].call({ [key]: show }))().catch(identity);
          expect(error).to.be.instanceOf(TypeError);
        }
      }
      expect([learnt, helper[key](helper), source.log]).to.deep.equal([[], undefined, ['get next']]);
    });
  }
});

describe('what is no source', () => {
  const mistakes = [
    [Promise.resolve([1]), /got a promise; an await is missing$/],
    [new Response(''), /got an object of type Response/],
    [function* () {}, /got a function; call it/],
  ];
  for (const [mistake, message] of mistakes) {
    it(`is described: ${message.source}`, async () => {
      const runs = [
        ...Object.entries(table).flatMap(([name, row]) => [
          () => Array.from(lib[name](mistake, ...row.args(identity))),
          async () => waiting.toArray(await waiting[name](mistake, ...row.args(identity))),
        ]),
        () => lib.chain(mistake).toArray(),
        () => lib.from(mistake).next(),
        () => lib.pipe(mistake, identity),
        () => compile(ops.toArray())(mistake),
        () => lib.concat(mistake),
        () => lib.zip(mistake),
        () => lib.zip([mistake]).next(),
        () => lib.flatMap([1], () => mistake).next(),
        () => waiting.concat(mistake),
      ];
      for (const run of runs)
        expect((await (async () => run())().catch(identity)).message, String(run)).to.match(message);
    });
  }

  it('is not sent to iterfuse/async for a helper that it lacks', () => {
    const source = (async function* () {})();
    for (const run of [() => lib.zip([source]), () => lib.zip(source), () => lib.zipKeyed({ source })])
      expect(run).to.throw(TypeError, /got an async iterable; collect its items first$/);
    for (const run of [() => lib.from(source), () => lib.pipe(source, identity)])
      expect(run).to.throw(TypeError, "use iterfuse/async's chain");
  });
});
