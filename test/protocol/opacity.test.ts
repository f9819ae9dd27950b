import { inspect } from 'node:util';
import { expect } from 'chai';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import * as lib from '../../src/index.js';
import { adapters, combiners } from '../support/helper-table.js';
import { reachableFrom } from '../support/reachable.js';

const identity = (value) => value;

const makers = {
  ...Object.fromEntries(
    Object.entries(adapters).map(([name, row]) => [
      name,
      (source) => lib[name](source, ...row.args(identity)),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(combiners).map(([name, row]) => [name, (source) => lib[name](...row.takes(source))]),
  ),
  tee: (source) => lib.tee(source)[0],
  peek: (source) => lib.peek(source)[1],
  chain: (source) => lib.chain(source).map(identity),
  from: (source) => lib.from(Object.assign({ source }, { next: source.values().next.bind(source.values()) })),
};

describe('what the library hands out', () => {
  for (const [name, make] of Object.entries(makers)) {
    describe(`from ${name}`, () => {
      it('prints on one line, and leads a walk to no state, also in mid-run', () => {
        const helper = make([1, 2, 3, 4, 5]);
        helper.next();
        expect(inspect(helper)).to.match(/^[\w [\]]+ \{\}$/);
        expect(reachableFrom(helper)).to.deep.equal([]);
        expect(JSON.stringify(helper)).to.equal('{}');
      });

      it('is compared by its items in chai', () => {
        const items = [...make([1, 2, 3, 4, 5])];
        // chai sorts the items, which fails for rows without a prototype.
        const texts = (source) => lib.map(source, (item) => JSON.stringify(item));
        expect(texts(make([1, 2, 3, 4, 5]))).to.deep.equal(texts(items));
        expect(texts(make([1, 2, 3, 4, 5]))).not.to.deep.equal(texts(items.slice(1)));
      });

      it('refuses a copy, an heir and a proxy as its receiver, as a built-in does', () => {
        for (const iterator of [make([1, 2, 3, 4, 5]), [1].values()]) {
          const copy = Object.create(
            Object.getPrototypeOf(iterator),
            Object.getOwnPropertyDescriptors(iterator),
          );
          for (const other of [copy, Object.create(iterator), new Proxy(iterator, {})])
            expect(() => other.next()).to.throw(TypeError);
          expect(iterator.next().done).to.equal(false);
        }
      });
    });
  }

  it('includes stages and pipelines that show none of their arguments', () => {
    const stages = [ops.filterMap(identity, {}), ops.toArray([0])];
    for (const stage of [...stages, lib.pipeline(stages), compile(stages), lib.thunk(lib.toArray, [0])]) {
      expect(inspect(stage)).to.match(/^\[Function.*\]$/);
      expect(reachableFrom(stage).filter((found) => found !== stage.prototype)).to.deep.equal([]);
    }
  });
});
