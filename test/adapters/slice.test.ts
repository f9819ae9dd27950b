import { expect } from 'chai';
import { slice } from '../../src/index.js';
import { endless, spy } from '../support/spy.js';

const bounds = [undefined, -Infinity, Infinity, -0, ...Array.from({ length: 15 }, (_, i) => i - 7)];
const pairs = bounds.flatMap((begin) => bounds.map((end) => [begin, end]));
const itemsOf = (length) => Array.from({ length }, (_, i) => (i === 1 ? undefined : `item ${i}`));

describe('slice', () => {
  for (let length = 0; length <= 8; length++) {
    it(`equals Array.prototype.slice over ${length} items`, () => {
      const items = itemsOf(length);
      for (const [begin, end] of pairs) {
        for (const source of [items, spy(items), slice(items)]) {
          expect([...slice(source, begin, end)], `${begin}..${end}`).to.deep.equal(items.slice(begin, end));
        }
      }
    });
  }

  it('reads nothing exactly when the range is empty at every length, and closes what has not ended', () => {
    for (const [begin, end] of pairs) {
      const isAlwaysEmpty = Array.from({ length: 20 }, (_, n) => itemsOf(n)).every(
        (items) => !items.slice(begin, end).length,
      );
      const source = spy(itemsOf(5));
      Array.from(slice(source, begin, end));
      expect(source.reads === 0, `${begin}..${end}`).to.equal(isAlwaysEmpty);
      expect(source.closes, `${begin}..${end}`).to.equal(source.reads > 5 ? 0 : 1);
    }
  });

  it('closes on the read after the last item, like take', () => {
    const source = spy();
    const helper = slice(source, 1, 2);
    helper.next();
    expect(source.closes).to.equal(0);
    helper.next();
    expect([source.reads, source.closes]).to.deep.equal([2, 1]);
  });

  it('sizes its buffer by the items, not by the bound', () => {
    expect([...slice([1, 2, 3], -1e12)]).to.deep.equal([1, 2, 3]);
    expect([...slice([1, 2, 3], 0, -1e300)]).to.deep.equal([]);
  });

  it('streams an endless source when only end is negative, or begin is -Infinity', () => {
    expect(slice(endless(), 2, -3).next().value).to.equal(2);
    expect(slice(endless(), -Infinity).next().value).to.equal(0);
  });

  it('stops as soon as a negative begin has passed end', () => {
    const source = spy(itemsOf(20));
    expect([...slice(source, -2, 3)]).to.deep.equal([]);
    expect([source.reads, source.closes]).to.deep.equal([5, 1]);
  });

  it('does not close an ended source while it empties its buffer', () => {
    const source = spy();
    const inner = slice(source);
    let closes = 0;
    inner.return = () => ({ done: !!++closes });
    const helper = slice(inner, -3);
    helper.next();
    helper.return();
    expect([source.closes, closes]).to.deep.equal([0, 0]);
  });

  it('does not look at the values it skips', () => {
    const looked = [];
    let n = 0;
    const source = {
      next: () => ({
        done: ++n > 3,
        get value() {
          return looked.push(n);
        },
      }),
    };
    Array.from(slice(source, 2));
    expect(looked).to.deep.equal([3]);
  });

  it('refuses any other bound', () => {
    for (const bound of [NaN, '1', 1n, null, true, {}, Object(1)])
      expect(() => slice([], bound)).to.throw(TypeError, 'begin');
  });
});
