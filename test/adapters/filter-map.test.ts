import { expect } from 'chai';
import { filterMap } from '../../src/index.js';

describe('filterMap', () => {
  it('drops undefined and nothing else', () => {
    expect([...filterMap([null, 0, undefined, '', false, NaN], (value) => value)]).to.deep.equal([
      null,
      0,
      '',
      false,
      NaN,
    ]);
  });

  it('passes the value and its index in the source', () => {
    const calls = filterMap(['a', undefined, 'c'], (...args) => (args[0] === 'a' ? undefined : args));
    expect([...calls]).to.deep.equal([
      [undefined, 1],
      ['c', 2],
    ]);
  });

  it("passes thisArg as it is, without going through the callback's own call or bind", () => {
    const fn = Object.assign(
      function (...args) {
        return [this, ...args];
      },
      { call: null, bind: null },
    );
    for (const thisArg of [{}, null, 0])
      expect([...filterMap(['a'], fn, thisArg)]).to.deep.equal([[thisArg, 'a', 0]]);
  });
});
