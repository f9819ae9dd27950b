// Some bundlers drop every directive and then emit sloppy code. test/tools runs the real ones.
import { expect } from 'chai';
import { settle } from '../support/async-spy.js';
import { loadInRealm } from '../support/realm.js';

const loadSloppy = (path, before = '') => loadInRealm(path, before, { isSloppy: true });

describe('the library as sloppy code', () => {
  it('knows that it is', () => {
    expect(loadSloppy('src/engine/strictness.ts').run('entry.isStrict')).to.equal(false);
  });

  it('fills a buffer, and throws and closes on a frozen one', () => {
    const realm = loadSloppy('src/index.ts');
    expect(realm.run('entry.toArray([1, 2], [0])')).to.deep.equal([1]);
    realm.run('var closes = 0, source = { next: () => ({}), return: () => ({ closes: closes++ }) }');
    expect(() => realm.run('entry.readInto(source, Object.freeze([0]))')).to.throw('Cannot assign to 0');
    expect(realm.run('closes')).to.equal(1);
  });

  it('still fills a buffer without Reflect', () => {
    const realm = loadSloppy('src/index.ts', 'delete globalThis.Reflect');
    expect(realm.run('entry.toArray([1, 2], [0])')).to.deep.equal([1]);
  });

  it('rejects on a frozen buffer for an async source', async () => {
    const realm = loadSloppy('src/async/index.ts');
    realm.run('var name; void entry.toArray([1], Object.freeze([0])).catch((error) => (name = error.name))');
    await settle();
    expect(realm.run('name')).to.equal('TypeError');
  });

  it('refuses a primitive as the receiver of a method', () => {
    const realm = loadSloppy('polyfills/entries/polyfill.ts');
    expect(realm.run('[1, 2].values().slice(1).toArray()')).to.deep.equal([2]);
    for (const receiver of ['undefined', 'null', '1', '"a"', 'true']) {
      expect(() => realm.run(`void Iterator.prototype.map.call(${receiver}, String)`)).to.throw(
        'map: this must be an iterator',
      );
    }
  });
});
