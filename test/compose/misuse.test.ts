import { expect } from 'chai';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import { pipe, pipeline } from '../../src/index.js';
import { adapters, consumers } from '../support/helper-table.js';
import { spy } from '../support/spy.js';

const identity = (value) => value;
const rows = [1, 2, 3];

describe('a source among the arguments of a function from ops', () => {
  // Anything may be what `includes` looks for.
  const { includes: _, ...table } = { ...adapters, ...consumers };
  for (const [name, row] of Object.entries(table)) {
    const message = `${name}: this form, from iterfuse/ops, takes no source. Write pipe(source, ${name}(...)), or import ${name} from iterfuse`;

    it(`is an error when ${name} stands uncalled in a pipe`, () => {
      const runs = [
        (source, ...stages) => pipe(source, ...stages),
        ...[pipeline, compile].map(
          (build) =>
            (source, ...stages) =>
              build(stages)(source),
        ),
      ];
      for (const run of runs) {
        const source = spy();
        expect(() => run(source, ops.take(1), ops[name])).to.throw(TypeError, message);
        expect(source.closes).to.equal(1);
      }
    });

    it(`is an error when ${name} is called as the function of the main entry is`, () => {
      const source = spy();
      expect(() => ops[name](source, ...row.args(identity))).to.throw(TypeError, message);
      expect(source.closes).to.equal(1);
      if (name !== 'toArray' && name !== 'readInto')
        expect(() => ops[name](rows, ...row.args(identity))).to.throw(TypeError, message);
    });
  }

  it('stays allowed where it means something', () => {
    const results = [
      ops.includes(rows, 1)([0, rows]),
      ops.toArray([0, 0], String)(rows),
      pipe([0], ops.toArray)(rows),
      pipe('-', ops.join)(rows),
      ['-'].map(ops.join)[0](rows),
      [...ops.take('1', 'ignored')(rows)],
      [...pipe([2], ops.drop)(rows)],
      [...pipe(rows, (source) => ops.take(source.length - 2))(rows)],
    ];
    expect(results).to.deep.equal([true, ['1', '2'], [1], '1-2-3', '1-2-3', [1], [3], [1]]);
  });
});
