import { expect } from 'chai';
import { chunks, windows } from '../../src/index.js';
import { spy } from '../support/spy.js';

describe('chunks and windows', () => {
  it('leave an ended source alone after a short last group', () => {
    for (const open of [(source) => chunks(source, 9), (source) => windows(source, 9, 'allow-partial')]) {
      for (const method of ['next', 'return']) {
        const source = spy([1, 2]);
        const helper = open(source);
        expect([helper.next().value, helper[method]().done]).to.deep.equal([[1, 2], true]);
        expect([source.reads, source.closes]).to.deep.equal([3, 0]);
      }
    }
  });

  it('give no empty group, and no short window unasked or after a full one', () => {
    expect([...chunks([1, 2], 2), ...chunks([], 2 ** 32 - 1)]).to.deep.equal([[1, 2]]);
    expect([...windows([1], 2), ...windows([], 2, 'allow-partial')]).to.deep.equal([]);
    expect([...windows([1, 2], 2, 'allow-partial'), ...windows([3], 1)]).to.deep.equal([[1, 2], [3]]);
  });

  it('give windows that the caller may change', () => {
    const helper = windows([1, 2, 3], 2);
    helper.next().value.fill(0);
    expect(helper.next().value).to.deep.equal([2, 3]);
  });
});
