import { expect } from 'chai';
import * as lib from '../../src/index.js';
import { boom, explode, outcomeOf, spy, thrownBy } from '../support/spy.js';

const wrappers = {
  concat: (source) => lib.concat(source),
  zip: (source) => lib.zip([source]),
  zipKeyed: (source) => lib.zipKeyed({ source }),
  map: (source) => lib.map(source, () => 1),
  take: (source) => lib.take(source, 9),
  "flatMap's source": (source) => lib.flatMap(source, () => [1]),
  "flatMap's result": (source) => lib.flatMap([1], () => source),
  chain: (source) => lib.chain(source),
  from: (source) => lib.from(source),
};

function nest(wrap, depth) {
  const log = [];
  let source = (function* () {
    try {
      log.push('read');
      yield 1;
    } finally {
      log.push('closed');
    }
  })();
  for (let i = 0; i < depth; i++) source = wrap(source);
  return { source, log };
}

describe('what can be read can be closed', () => {
  for (const [name, wrap] of Object.entries(wrappers)) {
    it(`through ${name}, at any depth`, () => {
      const depthsRead = [500, 1000, 1500, 2000, 3000, 4000, 6000, 9000].filter((depth) => {
        const { source, log } = nest(wrap, depth);
        const wasRead = thrownBy(() => lib.forEach(source, explode)) === boom;
        if (wasRead) expect(log, `depth ${depth}`).to.deep.equal(['read', 'closed']);
        return wasRead;
      });
      expect(depthsRead).to.include(1000);
    });
  }

  it('through 2,000 calls of concat', () => {
    const { source, log } = nest(wrappers.concat, 2000);
    expect(outcomeOf(() => lib.forEach(source, explode))).to.deep.equal({ threw: 'Error: boom' });
    expect(log).to.deep.equal(['read', 'closed']);
  });

  it('and so can a chain that is too deep to read', () => {
    const source = spy();
    let helper = source;
    for (let i = 0; i < 100_000; i++) helper = wrappers.map(helper);
    helper.return();
    expect(source.closes).to.equal(1);
  });
});
