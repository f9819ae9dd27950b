import { expect } from 'chai';
import { drop, take } from '../../src/index.js';
import { boom, explode, spy } from '../support/spy.js';

describe('the limit of take and drop', () => {
  it('is coerced and truncated', () => {
    const limits = new Map([
      ['2', 2],
      [1.9, 1],
      [-0.5, 0],
      [null, 0],
      [{ valueOf: () => 1 }, 1],
      [2 ** 53 - 1, 3],
      [Infinity, 3],
    ]);
    for (const [limit, count] of limits) {
      expect([[...take('abc', limit)].length, [...drop('abc', limit)].length]).to.deep.equal([
        count,
        3 - count,
      ]);
    }
  });

  it('closes the source when its coercion throws', () => {
    const source = spy();
    expect(() => take(source, { valueOf: explode })).to.throw(boom);
    expect(source.log).to.deep.equal(['return']);
  });
});
