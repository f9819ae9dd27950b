import { expect } from 'chai';
import { adapters, combiners, consumers } from '../support/helper-table.js';
import { createRealm, freezeBuiltIns, loadInRealm } from '../support/realm.js';

const methodNames = Object.entries({ ...adapters, ...consumers })
  .filter(([, row]) => row.installed)
  .map(([name]) => name);
const allNames = [
  'Iterator',
  'constructor',
  'Symbol.toStringTag',
  'from',
  ...Object.keys(combiners),
  ...methodNames,
];
const extensions = ['filterMap', 'slice', 'toArray'];
const mainJob = '[1, 2, 3].values().filterMap((n) => (n > 1 ? -n : undefined)).slice(-3).toArray([0, 0, 7])';
// Where the engine has it in every realm, it would show in the reports.
const withoutDispose = ({ installed, skipped }) => ({
  installed: installed.filter((name) => name !== 'Symbol.dispose'),
  skipped: skipped.filter((name) => name !== 'Symbol.dispose'),
});
const installer = (before) => loadInRealm('polyfills/install.ts', before);

describe('install', () => {
  it('reports what it installed, and the second time only the extensions', () => {
    const realm = installer();
    const { installed, skipped } = withoutDispose(realm.run('entry.install()'));
    expect(installed).to.have.members(allNames);
    expect(skipped).to.deep.equal([]);
    expect(realm.run('entry.install()')).to.deep.equal({ installed: extensions, skipped: [] });
    expect(realm.run(mainJob)).to.deep.equal([-2, -3, 7]);
  });

  it('leaves the extensions out when asked, as polyfill/standard does', () => {
    const asked = installer();
    asked.run('entry.install({ extensions: false })');
    for (const realm of [asked, loadInRealm('polyfills/entries/standard.ts')]) {
      expect(
        realm.run(
          `['filterMap' in Iterator.prototype, 'slice' in Iterator.prototype, [1].values().toArray([])]`,
        ),
      ).to.deep.equal([false, false, [1]]);
    }
  });

  it('does not take the extensions away again', () => {
    expect(
      loadInRealm('polyfills/entries/polyfill.ts').load('polyfills/entries/standard.ts').run(mainJob),
    ).to.deep.equal([-2, -3, 7]);
  });

  it('overwrites an existing slice, even an enumerable one', () => {
    const realm = loadInRealm(
      'polyfills/entries/polyfill.ts',
      'Object.getPrototypeOf(Object.getPrototypeOf([].keys())).slice = () => {}',
    );
    expect(realm.run(`[${mainJob}, Object.keys(Iterator.prototype)]`)).to.deep.equal([[-2, -3, 7], []]);
  });

  it('refuses bad options', () => {
    expect(() => installer().run('entry.install(false)')).to.throw(
      'install: options must be an object or undefined, got false',
    );
    expect(() => installer().run('entry.install({ extensions: 0 })')).to.throw(
      'install: options.extensions must be a boolean, got 0',
    );
  });

  it('on frozen built-ins throws nothing and lists what it skipped', () => {
    const { installed, skipped } = withoutDispose(installer(freezeBuiltIns).run('entry.install()'));
    expect(skipped).to.have.members(['constructor', 'Symbol.toStringTag', ...methodNames]);
    expect([...installed, ...skipped]).to.have.members(allNames);
  });

  it('warns once from a polyfill entry, and only then', () => {
    for (const path of ['polyfills/entries/polyfill.ts', 'polyfills/entries/standard.ts']) {
      expect(loadInRealm(path, freezeBuiltIns).warnings)
        .to.have.length(1)
        .and.match(/frozen.*map, filter/);
      expect(loadInRealm(path).warnings).to.deep.equal([]);
      expect(loadInRealm(path, `${freezeBuiltIns} delete globalThis.console;`).warnings).to.deep.equal([]);
    }
  });

  it('replaces an unrelated Iterator, and leaves its prototype alone', () => {
    const realm = loadInRealm(
      'polyfills/entries/polyfill.ts',
      'var old = (globalThis.Iterator = function Iterator() {})',
    );
    expect(
      realm.run(`[[].keys() instanceof Iterator, Reflect.ownKeys(old.prototype), 'from' in old]`),
    ).to.deep.equal([true, ['constructor'], false]);
  });

  for (const name of ['self', 'window', 'global']) {
    it(`finds the global object as ${name}`, () => {
      const realm = createRealm();
      realm.run(`var ${name} = this; delete ${name}.globalThis;`);
      expect(realm.load('polyfills/entries/polyfill.ts').run('typeof Iterator')).to.equal('function');
    });
  }
});

describe('the installed methods', () => {
  let realm;
  before(
    () =>
      (realm = loadInRealm('polyfills/entries/polyfill.ts', 'void (Symbol.dispose ??= Symbol("dispose"))')),
  );

  it("have the standard's attributes, names and lengths, and are no constructors", () => {
    const lengths = { toArray: 0, slice: 2, concat: 0 };
    for (const name of allNames.slice(3)) {
      const found = realm.run((key) => {
        const { value, ...attributes } = Object.getOwnPropertyDescriptor(
          key in Iterator ? Iterator : Iterator.prototype,
          key,
        );
        return [attributes, value.name, value.length, 'prototype' in value];
      }, name);
      expect(found).to.deep.equal([
        { writable: true, enumerable: false, configurable: true },
        name,
        lengths[name] ?? 1,
        false,
      ]);
    }
  });

  it('use their receiver directly', () => {
    expect(
      realm.run(
        'Iterator.prototype.find.call({ [Symbol.iterator]: [].values, next: () => ({ value: 1 }) }, Boolean)',
      ),
    ).to.equal(1);
    expect(() => realm.run('Iterator.prototype.slice.call("ab")')).to.throw(
      'slice: this must be an iterator, got "ab"',
    );
  });

  it('include dispose, which calls return if there is one', () => {
    const found = realm.run(() => {
      const helper = [1].values().map(String);
      return [
        helper[Symbol.dispose](),
        helper.next().done,
        [].keys()[Symbol.dispose](),
        helper[Symbol.dispose].name,
      ];
    });
    expect(found).to.deep.equal([undefined, true, undefined, '[Symbol.dispose]']);
  });

  it('come with an abstract Iterator that can be extended', () => {
    for (const code of ['Iterator()', 'new Iterator()']) expect(() => realm.run(code)).to.throw('abstract');
    expect(
      realm.run('new (class extends Iterator { next() { return { value: 1 }; } })().take(2).join()'),
    ).to.equal('1,1');
  });

  it('come with accessors that heirs can assign over, but nobody else', () => {
    const found = realm.run(() => {
      const heir = Object.create(Iterator.prototype);
      heir.constructor = 1;
      Object.getOwnPropertyDescriptor(Iterator.prototype, 'constructor').set.call(heir, 2);
      return [{ ...heir }, Iterator.prototype.constructor === Iterator, String(heir)];
    });
    expect(found).to.deep.equal([{ constructor: 2 }, true, '[object Iterator]']);
    expect(() => realm.run('Iterator.prototype.constructor = 1')).to.throw(
      'an object other than Iterator.prototype',
    );
    expect(() =>
      realm.run('Object.getOwnPropertyDescriptor(Iterator.prototype, "constructor").set.call(1)'),
    ).to.throw('got 1');
  });
});

describe('where built-in iterators share no prototype', () => {
  function orphanIterators() {
    for (const iterator of [[].keys(), ''[Symbol.iterator](), new Map().keys(), new Set().keys()]) {
      Object.setPrototypeOf(Object.getPrototypeOf(iterator), Object.prototype);
    }
    globalThis.countKeys = () =>
      [Object.prototype, Array.prototype].map((prototype) => Reflect.ownKeys(prototype).length);
  }
  const engines = { 'a parent': '', 'the methods': 'delete Object.setPrototypeOf; delete globalThis.Map;' };
  for (const [gift, removal] of Object.entries(engines)) {
    it(`they get ${gift}`, () => {
      const realm = createRealm();
      realm.run(`(${orphanIterators})(); ${removal}`);
      const before = realm.run('countKeys()');
      expect(
        realm
          .load('polyfills/entries/polyfill.ts')
          .run(`[${mainJob}, 'ab'[Symbol.iterator]().join(), countKeys()]`),
      ).to.deep.equal([[-2, -3, 7], 'a,b', before]);
    });
  }
});
