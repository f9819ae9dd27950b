import { expect } from 'chai';
import { createRealm, defineBuiltIns, freezeBuiltIns, loadInRealm } from '../support/realm.js';

const mainJob =
  'entry.toArray(entry.slice(entry.filterMap([1, 2, 3, 4], (n) => (n > 1 ? -n : undefined)), -2), [0, 0])';

/** Defines `changes()`: the keys of globals and built-ins that differ from now. */
function watchBuiltIns() {
  globalThis.entry = globalThis.changes = undefined;
  const describe = (object) =>
    new Map([
      ['prototype chain', [Object.getPrototypeOf(object), Object.isExtensible(object)]],
      ...Reflect.ownKeys(object).map((key) => [
        key,
        Object.values(Object.getOwnPropertyDescriptor(object, key)),
      ]),
    ]);
  const before = new Map([globalThis, ...builtIns].map((object) => [object, describe(object)]));
  globalThis.changes = () =>
    [...before].flatMap(([object, old]) => {
      const now = describe(object);
      const differs = (key) =>
        !old.has(key) || !now.has(key) || old.get(key).some((part, i) => !Object.is(part, now.get(key)[i]));
      return [...new Set([...old.keys(), ...now.keys()])].filter(differs).map(String);
    });
}

function changesByLoading(path) {
  const realm = createRealm();
  realm.run(defineBuiltIns);
  realm.run(watchBuiltIns);
  return realm
    .load(path)
    .run('changes()')
    .filter((key) => key !== 'entry' && key !== 'changes');
}

describe('the pure entries', () => {
  for (const path of [
    'src/index.ts',
    'src/compose/ops/index.ts',
    'src/compile/index.ts',
    'src/plugin/runtime/index.ts',
    'src/stdlib/index.ts',
    'src/async/index.ts',
    'polyfills/install.ts',
  ]) {
    it(`${path} changes no global or built-in, and loads with them frozen`, () => {
      expect(changesByLoading(path)).to.deep.equal([]);
      expect(loadInRealm(path, freezeBuiltIns).run('Object.keys(entry)')).not.to.deep.equal([]);
    });
  }

  it('unlike the polyfill, as the same watch shows', () => {
    expect(changesByLoading('polyfills/entries/polyfill.ts')).to.include.members(['Iterator', 'filterMap']);
  });
});

describe("the plugin's runtime", () => {
  it('loads where collections and typed arrays are missing, as do the helpers that would use them', () => {
    const realm = loadInRealm('src/plugin/runtime/index.ts', 'Map = Set = WeakSet = Int8Array = undefined');
    realm.run('var source = { next: () => ({ value: 1 }), [Symbol.iterator]() {} }');
    expect(
      realm.run('[entry.rankFor([].keys()), entry.rankFor(source), entry.readInto(source, [0])]'),
    ).to.deep.equal([1, 0, 1]);
  });
});

describe('the main entry', () => {
  it('works with the built-ins frozen and code generation forbidden', () => {
    const realm = loadInRealm('src/index.ts', freezeBuiltIns, { codeGeneration: { strings: false } });
    expect(realm.run(mainJob)).to.deep.equal([-3, -4]);
    expect(realm.run('entry.chain(entry.from({ next: () => ({ value: 1 }) })).take(2).join()')).to.equal(
      '1,1',
    );
  });

  it('calls nothing on Iterator.prototype', () => {
    const realm = createRealm().load('polyfills/entries/polyfill.ts');
    realm.run(() =>
      Object.getOwnPropertyNames(Iterator.prototype).forEach((name) =>
        Object.defineProperty(Iterator.prototype, name, {
          get() {
            throw new Error(name);
          },
        }),
      ),
    );
    expect(realm.load('src/index.ts').run(mainJob)).to.deep.equal([-3, -4]);
  });

  describe('on an engine with no ES2015 built-ins', () => {
    let realm;
    before(() => {
      realm = loadInRealm('src/index.ts', () => {
        delete Array.prototype.keys;
        delete Object.getOwnPropertySymbols;
        for (const name of ['Symbol', 'Map', 'Set', 'WeakMap', 'Reflect']) delete globalThis[name];
      });
    });

    it('reads arrays, typed arrays, and strings by code point', () => {
      expect(realm.run(mainJob)).to.deep.equal([-3, -4]);
      const read = realm.run(
        `[new Uint8Array([1]), 'a😀\\n\\ud83d', Object('b😀'), ''].map((source) => entry.toArray(source))`,
      );
      expect(read).to.deep.equal([[1], ['a', '😀', '\n', '\ud83d'], ['b', '😀'], []]);
      expect(realm.run('entry.pipe([1], entry.toArray)')).to.deep.equal([1]);
    });

    it('reads and offers "@@iterator"', () => {
      expect(
        realm.run(`entry.toArray({ '@@iterator': () => entry.map([1], String)['@@iterator']() })`),
      ).to.deep.equal(['1']);
      expect(realm.run(`entry.toArray(entry.take({ next: () => ({ value: 1 }) }, 1))`)).to.deep.equal([1]);
    });

    it('keeps its state out of sight', () => {
      const keys = realm.run(() => {
        const found = [];
        for (const iterator of [entry.map([], String), entry.from({}), entry.chain([])])
          for (const key in iterator) found.push(key);
        return found;
      });
      expect(keys).to.deep.equal([]);
    });

    it('gives helpers no stray keys in place of symbols', () => {
      expect(realm.run('Object.getOwnPropertyNames(Object.getPrototypeOf(entry.take([], 0)))')).to.deep.equal(
        ['next', 'return'],
      );
    });

    it("names the source when an array's getter re-enters its iterator", () => {
      const reenter =
        'var items = entry.from(Object.defineProperty([], 0, { get: () => items.next() })); items.next()';
      expect(() => realm.run(reenter)).to.throw('source: iterator is already running');
    });

    it('says which collection is missing, and closes the source', () => {
      for (const [name, missing] of Object.entries({ uniqueBy: 'Set', groupBy: 'Map', countBy: 'Map' })) {
        const code = `var closed = false; entry.${name}({ return: () => ({ done: (closed = true) }) }, String)`;
        expect(() => realm.run(code)).to.throw(`${name}: this engine has no ${missing}`);
        expect(realm.run('closed')).to.equal(true);
      }
    });

    it('wraps and zips', () => {
      expect(realm.run('entry.from({ next: () => 7 }).next()')).to.equal(7);
      expect(() => realm.run('entry.from({}).next.call({})')).to.throw('this must be a result of from');
      expect(realm.run('entry.zipKeyed({ a: [1] }).next().value.a')).to.equal(1);
    });
  });

  it('zips symbol keys on an engine with symbols but no Reflect', () => {
    const realm = loadInRealm('src/index.ts', 'delete globalThis.Reflect');
    expect(realm.run('entry.zipKeyed({ [Symbol.split]: [1] }).next().value[Symbol.split]')).to.equal(1);
  });
});

describe('an engine without Proxy or globalThis', () => {
  it('reads a generator', () => {
    const realm = loadInRealm('src/index.ts', 'delete globalThis.Proxy');
    expect(realm.run('entry.toArray((function* () { yield 1; })())')).to.deep.equal([1]);
  });

  for (const name of ['self', 'window', 'global']) {
    it(`gets the polyfill through ${name}`, () => {
      const realm = loadInRealm(
        'polyfills/entries/standard.ts',
        `var ${name} = this; delete this.globalThis`,
      );
      expect(realm.run('typeof Iterator.from')).to.equal('function');
    });
  }
});
