import { expect } from 'chai';
import fc from 'fast-check';
import { chain, first, map, peek, range, tee } from '../../src/index.js';
import { countAlive } from '../support/garbage.js';
import { disguise, lookaheadMoves, makeMove } from '../support/lookahead.js';
import { rarely, seeded } from '../support/random-stages.js';
import { boom, outcomeOf, spy, thrownBy } from '../support/spy.js';

describe('tee', () => {
  it('gives each branch all the items and then the end or error, however they are read and closed', () => {
    const moves = fc.array(fc.tuple(fc.nat(2), fc.constantFrom('next', 'next', 'next', 'next', 'return')), {
      maxLength: 20,
      size: 'max',
    });
    const property = fc.property(fc.integer({ min: 1, max: 3 }), rarely, moves, (count, throwAt, list) => {
      const items = [1, undefined, 3];
      const source = spy(items, { throwAt });
      const branches = tee(source, count);
      const models = branches
        .map(() => spy(items, { throwAt }))
        .map((own) => [own, map(own, (item) => item)]);
      for (const [index, method] of list)
        expect(outcomeOf(() => branches[index % count][method]())).to.deep.equal(
          outcomeOf(() => models[index % count][1][method]()),
        );
      expect([source.reads, source.closes]).to.deep.equal([
        Math.max(...models.map(([own]) => own.reads)),
        Number(models.every(([own]) => own.closes === 1)),
      ]);
    });
    fc.assert(property, seeded);
  });

  it('keeps an item until every open branch has had it', async () => {
    const references = [];
    const [ahead, behind, closed] = tee(
      map(range(0, Infinity), () => references[references.push(new WeakRef({})) - 1].deref()),
      3,
    );
    const skip = (branch, count) => Array.from({ length: count }, () => void branch.next());
    skip(ahead, 100);
    skip(behind, 60);
    expect(await countAlive(references, 100)).to.equal(100);
    closed.return();
    expect(await countAlive(references, 40)).to.equal(40);
    skip(behind, 40);
    expect([await countAlive(references), ahead.next().done]).to.deep.equal([0, false]);
  });

  it('refuses a branch that the source reads for the item that it is making, and goes on with the others', () => {
    const errors = [];
    const source = spy(undefined, {
      onNext: () => errors.length === 0 && errors.push(thrownBy(() => branches[1].next())),
    });
    const branches = tee(source);
    expect([branches[0].next().value, errors[0].message]).to.deep.equal([
      1,
      'tee: iterator is already running',
    ]);
    branches[0].return();
    expect(source.closes).to.equal(1);
  });
});

describe('peek', () => {
  it('reads its head at once and no more, and gives it again whatever becomes of the array', () => {
    for (const [count, expected, reads] of [
      [undefined, [1], 1],
      [2, [1, 2], 2],
      [Infinity, [1, 2, 3, 4, 5], 6],
    ]) {
      const source = spy();
      const [head, all] = peek(source, count);
      expect([head.splice(0), source.reads, [...all], source.reads]).to.deep.equal([
        expected,
        reads,
        [1, 2, 3, 4, 5],
        6,
      ]);
    }
  });

  it('closes the source when the reader stops on the head, unless that has ended', () => {
    const sources = [spy(), spy([1])];
    for (const source of sources) for (const _ of peek(source, 2)[1]) break;
    expect(sources.map(({ closes }) => closes)).to.deep.equal([1, 0]);
  });

  it('throws at once what the source throws in the head', () => {
    expect(thrownBy(() => peek(spy(undefined, { throwAt: 1 }), 2))).to.equal(boom);
  });
});

describe('looking ahead again and again', () => {
  const lookaheads = {
    'peek(rest)': (rest) => peek(rest)[1],
    'peek with a count that varies': (rest, index) => peek(rest, index % 4)[1],
    'peek of a chain': (rest) => chain(peek(rest)[1]),
    'tee of a branch'(rest) {
      const [ahead, others] = tee(rest);
      first(ahead);
      return others;
    },
  };
  for (const [name, lookAhead] of Object.entries(lookaheads)) {
    it(`keeps the stack flat and closes the source, with ${name}`, () => {
      const source = spy([...range(0, 30_000)]);
      let rest = source;
      for (let i = 0; i < 20_000; i++) expect((rest = lookAhead(rest, i)).next().value).to.equal(i);
      rest.return();
      expect(source.closes).to.equal(1);
    });

    it(`lets go of the older helpers, also when nothing is taken, with ${name}`, async () => {
      const references = [];
      let rest = range(0, Infinity);
      for (let i = 0; i < 200; i++) references.push(new WeakRef((rest = lookAhead(rest, i))));
      expect([(await countAlive(references, 6)) <= 6, rest.next().value]).to.deep.equal([true, 0]);
    });
  }

  it('gives whoever holds an older helper what a pile of tees would', () => {
    const property = fc.property(lookaheadMoves, rarely, (moves, throwAt) => {
      const [actual, expected] = [(helper) => helper, disguise].map((handOn) => {
        const source = spy([...range(0, 8)], { throwAt });
        const held = [chain(source)];
        const outcomes = moves.map((move) =>
          outcomeOf(() => makeMove({ chain, peek, tee }, held, move, handOn)),
        );
        return [outcomes, source.log];
      });
      expect(actual).to.deep.equal(expected);
    });
    fc.assert(property, { ...seeded, numRuns: 3000 });
  });

  it('still calls a return that was put on a helper in between', () => {
    const middle = peek(peek(spy())[1])[1];
    let calls = 0;
    middle.return = () => ({ done: ++calls });
    peek(peek(middle)[1])[1].return();
    expect(calls).to.equal(1);
  });
});
