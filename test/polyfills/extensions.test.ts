import { expect } from 'chai';
import { createRealm, freezeBuiltIns, loadInRealm } from '../support/realm.js';

const pathOf = (entry) => `polyfills/entries/${entry}.ts`;
const mainJob = '[1, 2, 3].values().filterMap((n) => (n > 1 ? -n : undefined)).slice(-3).toArray([0, 0, 7])';

describe('polyfill/extensions', () => {
  it('installs the three methods alone, and no global', () => {
    const realm = loadInRealm(pathOf('extensions'));
    expect(realm.run(mainJob)).to.deep.equal([-2, -3, 7]);
    const shared = 'Object.getPrototypeOf(Object.getPrototypeOf([].keys()))';
    expect(realm.run(`[typeof Iterator, Object.getOwnPropertyNames(${shared})]`)).to.deep.equal([
      'undefined',
      ['filterMap', 'slice', 'toArray'],
    ]);
  });

  for (const other of [pathOf('standard'), pathOf('polyfill'), 'core-js/actual/iterator/index.js']) {
    for (const order of [
      [pathOf('extensions'), other],
      [other, pathOf('extensions')],
    ]) {
      it(`combines as ${order.join(', then ')}`, () => {
        const realm = createRealm().load(order[0]).load(order[1]);
        expect(realm.run(`[${mainJob}, [1, 2].values().slice(1).map(String).toArray([0, 0])]`)).to.deep.equal(
          [
            [-2, -3, 7],
            ['2', 0],
          ],
        );
      });
    }
  }

  it('warns once when the built-ins are frozen', () => {
    expect(loadInRealm(pathOf('extensions'), freezeBuiltIns).warnings).to.deep.equal([
      'iterfuse: the built-ins are frozen, so these were not installed: filterMap, slice, toArray',
    ]);
  });
});
