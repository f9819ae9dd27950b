import { expect } from 'chai';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import * as lib from '../../src/index.js';
import { adapters, consumers } from '../support/helper-table.js';
import { outcomeOf, thrownBy } from '../support/spy.js';

const text = 'x'.repeat(5e7);

describe('an error message', () => {
  it('gives an excerpt of a string that flatMap got, and says what to do', () => {
    const runs = [
      () => lib.flatMap([1], () => text).next(),
      () =>
        compile(
          ops.flatMap(() => text),
          ops.toArray(),
        )([1]),
    ];
    for (const run of runs) {
      expect(thrownBy(run).message).to.equal(
        `flatMap: the result of fn must be an iterable object (wrap a string in an array), got "${'x'.repeat(40)}..."`,
      );
    }
  });

  it('stays under 200 characters, whatever it got', () => {
    const long = text.slice(0, 5000);
    const runs = [long, Symbol(long), 10n ** 5000n].flatMap((huge) => [
      ...Object.keys({ ...adapters, ...consumers }).flatMap((name) => [
        () => lib[name](huge),
        () => lib[name]([1], huge, huge),
        () => lib[name]([1], 1, huge),
      ]),
      () => lib.concat(huge),
      () => lib.zip([[1]], { mode: huge }),
      () => lib.zipKeyed({ [huge]: huge }),
      () => lib.pipe([1], huge),
      () => lib.toArray({ next: () => huge }),
    ]);
    const errors = runs.flatMap((run) => outcomeOf(run).threw ?? []);
    expect(errors.length).to.be.above(150);
    expect(errors.filter((error) => error.length >= 200)).to.deep.equal([]);
  });

  it('points to iterfuse/async when a sync function gets an async source', () => {
    const source = (async function* () {})();
    const runs = [
      () => lib.map(source, String),
      () => lib.concat(source),
      () => lib.pipe(source, (x) => x),
      () => lib.flatMap([1], () => source).next(),
    ];
    for (const run of runs) expect(run).to.throw(TypeError, 'use iterfuse/async');
  });

  it('suggests Object.entries for a plain object', () => {
    expect(() => lib.toArray({ a: 1 })).to.throw(
      TypeError,
      'toArray: source must be iterable or have a next method, got an object; try Object.entries',
    );
  });

  it('cuts no character in two', () => {
    expect(thrownBy(() => lib.map([], 'x' + '😀'.repeat(50))).message).to.match(/😀\.\.\."$/u);
  });
});
