// Hosts that are missing something, or on which an old library has been at work.
import { expect } from 'chai';
import { createRealm, loadInRealm } from '../support/realm.js';

const mainJob = '[1, 2, 3].values().map((n) => -n).filterMap(String).slice(-2).toArray()';

describe('on a host with no name for the global object', () => {
  const hideGlobal = 'delete this.globalThis';

  it('install defines the methods, and lists Iterator as skipped each time', () => {
    const realm = loadInRealm('polyfills/install.ts', hideGlobal);
    for (let i = 0; i < 2; i++) expect(realm.run('entry.install().skipped')).to.deep.equal(['Iterator']);
    expect(realm.run(`[${mainJob}, typeof Iterator]`)).to.deep.equal([['-2', '-3'], 'undefined']);
  });

  for (const isSloppy of [false, true])
    it(`the polyfill warns and works, in ${isSloppy ? 'sloppy' : 'strict'} code`, () => {
      const realm = loadInRealm('polyfills/entries/polyfill.ts', hideGlobal, { isSloppy });
      expect(realm.warnings)
        .to.have.length(1)
        .and.match(/not installed: Iterator$/);
      expect(realm.run(mainJob)).to.deep.equal(['-2', '-3']);
      expect(() => realm.run('[].keys().slice.call(undefined)')).to.throw('this must be an iterator');
    });

  it('an Iterator that is there already is kept, and is not listed', () => {
    const realm = createRealm().load('core-js/actual/iterator/index.js');
    realm.run(hideGlobal);
    expect(
      realm.load('polyfills/install.ts').run('[entry.install().skipped, [].keys().constructor === Iterator]'),
    ).to.deep.equal([[], true]);
  });
});

describe('where a library has replaced Array.prototype.keys', () => {
  const replacements = {
    'an array': 'function () { return Object.keys(this); }',
    nothing: 'function () {}',
    'a generator': 'function* () {}',
    'an iterator of its own': 'function () { return Object.create({ next() {} }); }',
  };
  for (const [result, keys] of Object.entries(replacements))
    it(`with a function that returns ${result}, all iterators get the methods`, () => {
      const realm = loadInRealm('polyfills/install.ts', `Array.prototype.keys = ${keys};`);
      expect(realm.run('entry.install().skipped')).to.deep.equal([]);
      expect(
        realm.run(`[${mainJob}, (function* () { yield 1; })().join(), new Set().keys() instanceof Iterator]`),
      ).to.deep.equal([['-2', '-3'], '1', true]);
    });
});

describe('where a Symbol polyfill has put a setter for each symbol on Object.prototype', () => {
  const before = `
    for (const key of [Symbol.asyncIterator, Symbol.iterator, (Symbol.dispose ??= Symbol())])
      Object.defineProperty(Object.prototype, key, {
        set(value) { Object.defineProperty(this, key, { value, writable: true, configurable: true }); },
      });
    var upToTwo = (n = 0) => ({ next: () => ({ value: ++n, done: n > 2 }) }), asyncOnly = { [Symbol.asyncIterator]() {} };`;

  it('the functions take a source that has only next, and still refuse an async one', () => {
    const realm = loadInRealm('src/index.ts', before);
    expect(realm.run('[entry.toArray(upToTwo()), entry.readInto(upToTwo(), [0, 0, 0])]')).to.deep.equal([
      [1, 2],
      2,
    ]);
    expect(() => realm.run('entry.toArray(asyncOnly)')).to.throw('must be sync');
    expect(() => realm.run('entry.pipe({}, (source) => source)')).to.throw(
      'must be an iterable or an iterator',
    );
    expect(realm.run('typeof entry.chain([])[Symbol.dispose]')).to.equal('function');
  });

  it('the polyfill installs Symbol.dispose', () => {
    expect(loadInRealm('polyfills/install.ts', before).run('entry.install().installed')).to.include(
      'Symbol.dispose',
    );
  });

  it("the async readInto awaits a sync iterator's values", async () => {
    const realm = loadInRealm('src/async/index.ts', before);
    realm.run('var out = [0]; void entry.readInto([Promise.resolve(7)].values(), out);');
    await new Promise(setImmediate);
    expect(realm.run('out')).to.deep.equal([7]);
  });
});
