import { expect } from 'chai';
import * as lib from '../../src/async/index.js';
import { asyncSpy, forbidUnhandledRejections, manualSource, settle } from '../support/async-spy.js';
import { forever, sleep } from '../support/clock.js';

const { first, flatMap } = lib;

describe('the close of flatMap', () => {
  forbidUnhandledRejections();

  it("lets the inner finally use what the outer's closes", async () => {
    const log = [];
    async function* holding(label, item) {
      try {
        yield item;
      } finally {
        if (label === 'work') await sleep(5);
        log.push(label);
      }
    }
    await first(flatMap(holding('file', 1), (n) => holding('work', n)));
    expect(log).to.deep.equal(['work', 'file']);
  });

  it('starts both at once during a read', async () => {
    const [outer, inner] = [
      asyncSpy(),
      { ...manualSource(), [Symbol.asyncIterator]: undefined, return: forever },
    ];
    const helper = flatMap(outer, () => inner);
    helper.next();
    await settle();
    helper.return();
    expect(outer.closes).to.equal(1);
  });
});
