import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { every, find, forEach, includes, join, reduce, some } from '../../src/index.js';
import { spy } from '../support/spy.js';

describe('reduce', () => {
  const record = (...args) => args;

  it('starts from the first item, unless given an initial value, even undefined', () => {
    expect(reduce(['a', undefined], record)).to.deep.equal(['a', undefined, 1]);
    expect(reduce(['a'], record, undefined)).to.deep.equal([undefined, 'a', 0]);
  });

  it('needs an initial value for an empty source', () => {
    expect(() => reduce([], record)).to.throw(
      TypeError,
      'reduce: initial must be given when the source is empty',
    );
  });
});

describe('searches', () => {
  it('pass the index, and tell an undefined item from none', () => {
    const isSecond = (_, index) => index === 1;
    expect([some([1, undefined], isSecond), every([1], isSecond), find('ab', isSecond)]).to.deep.equal([
      true,
      false,
      'b',
    ]);
    const indexes = [];
    forEach([undefined, 1], (_, index) => indexes.push(index));
    expect(indexes).to.deep.equal([0, 1]);
  });

  it('includes compares as arrays do, after skipping', () => {
    const cases = [[NaN], [-0], [1, 2], [1, 3], [1, Infinity], ['1']];
    expect(cases.map((args) => includes([NaN, 0, 1], ...args))).to.deep.equal([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });
});

describe('join', () => {
  it('converts as Array.prototype.join does', () => {
    const items = [null, undefined, { toString: () => 'text', valueOf: () => 1 }, 0];
    for (const separator of [undefined, null, '', 7])
      expect(join(items, separator)).to.equal(items.join(separator));
  });

  it('closes the source over an item that has no text', () => {
    const source = spy([Symbol('s')]);
    expect(() => join(source)).to.throw(
      TypeError,
      'join: each item must be convertible to a string, got Symbol(s)',
    );
    expect(source.closes).to.equal(1);
  });
});

describe('a long join', () => {
  it("equals an array's, wherever its pieces are joined", () => {
    for (const length of [1024, 1025, 1026, 2049, 2050, 5000]) {
      const items = Array.from({ length }, (_, i) => (i % 5 ? i : null));
      expect(join(items, ', ')).to.equal(items.join(', '));
    }
  });

  it('holds at most 2.5 bytes for each character of ASCII', () => {
    const program = `import { join, range } from 'iterfuse';
      const used = () => (gc(), process.memoryUsage().heapUsed);
      const before = used(), text = join(range(0, 1e6));
      console.log((used() - before) / text.length);`;
    const bytes = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program]);
    expect(Number(bytes)).to.be.within(0.5, 2.5);
  });
});
