import { expect } from 'chai';
import fc from 'fast-check';
import { largestBy, map, maxBy, minBy, range, smallestBy } from '../../src/index.js';
import { countAlive } from '../support/garbage.js';
import { seeded } from '../support/random-stages.js';
import { spy } from '../support/spy.js';

const keys = fc.oneof(
  { arbitrary: fc.nat(9), weight: 6 },
  fc.constantFrom(undefined, null, NaN, -0, Infinity),
);

for (const [rank, extreme, sign] of [
  [smallestBy, minBy, 1],
  [largestBy, maxBy, -1],
]) {
  describe(rank.name, () => {
    it(`equals the start of a stable sort, and begins with what ${extreme.name} gives`, () => {
      const counts = fc.oneof(fc.nat(20), fc.constant(Infinity));
      const property = fc.property(fc.array(keys, { maxLength: 40, size: 'max' }), counts, (list, count) => {
        const keyOf = (index) => list[index];
        const sorted = [...list.keys()]
          .filter((index) => list[index] != null && !Number.isNaN(list[index]))
          .sort((a, b) => sign * (list[a] - list[b]) || 0);
        expect(rank(list.keys(), count, keyOf)).to.deep.equal(sorted.slice(0, count));
        expect(rank(list.keys(), 1, keyOf)[0]).to.equal(extreme(list.keys(), keyOf));
      });
      fc.assert(property, seeded);
    });

    it('compares strings and dates too', () => {
      for (const list of [['a', 'b', 'c'], [0, 1, 2].map((n) => new Date(n))])
        expect(rank(list, 2, (item) => item)).to.deep.equal(
          (sign > 0 ? list : list.toReversed()).slice(0, 2),
        );
    });

    it(`passes over an invalid Date and text among numbers, as ${extreme.name} does`, () => {
      const inOrder = (list) => (sign > 0 ? list : list.toReversed());
      const toDate = (time) => new Date(time);
      expect(rank([NaN, 5, NaN, 9, 1], 2, toDate)).to.deep.equal(inOrder([1, 5, 9]).slice(0, 2));
      expect(extreme([NaN, 5, NaN, 9, 1], toDate)).to.equal(inOrder([1, 9])[0]);
      expect(rank([5, 'n/a', 9, 1, 12], 2, (key) => key)).to.deep.equal(inOrder([1, 5, 9, 12]).slice(0, 2));
    });

    it('ranks text behind the keys that it does not compare with, wherever it stands, and drops none', () => {
      const mixed = fc.array(fc.oneof(fc.nat(9), fc.constantFrom('n/a', 'none', '-')), { maxLength: 12 });
      const order = (a, b) =>
        typeof a !== typeof b ? (typeof a === 'string' ? 1 : -1) : sign * ((a > b) - (a < b));
      const property = fc.property(mixed, fc.nat(12), (list, count) => {
        const sorted = list.toSorted(order);
        for (const toKey of [(key) => key, (key) => (typeof key === 'string' ? [key] : new Date(key))])
          expect([rank(list, count, toKey), extreme(list, toKey)]).to.deep.equal([
            sorted.slice(0, count),
            sorted[0],
          ]);
      });
      fc.assert(property, seeded);
      expect(rank(['2', 3, 1], 3, (key) => key)[1]).to.equal('2');
    });

    it("ranks text behind '5' too if there is a number, and else by the order of strings", () => {
      const inOrder = (list) => (sign > 0 ? list : list.toReversed());
      const orders = [[...inOrder([3, '5']), ...inOrder(['-', 'n/a'])], inOrder(['-', '3', '5', 'n/a'])];
      for (const order of orders) {
        const property = fc.property(
          fc.shuffledSubarray(order, { minLength: 4 }),
          fc.nat(4),
          (list, count) => {
            expect([rank(list, count, (key) => key), extreme(list, (key) => key)]).to.deep.equal([
              order.slice(0, count),
              order[0],
            ]);
          },
        );
        fc.assert(property, { ...seeded, numRuns: 200 });
      }
    });

    it('reads nothing for a count of 0, and closes the source', () => {
      const source = spy();
      expect([rank(source, 0, String), source.reads, source.closes]).to.deep.equal([[], 0, 1]);
    });

    it('makes about n log count comparisons where each item beats all before it', () => {
      let reads = 0;
      rank(range(0, 10_000), 64, (n) => ({ valueOf: () => (reads++, -sign * n) }));
      // Two keys to a comparison, two comparisons to a level of the heap, and two before it.
      expect(reads).to.be.below(10_000 * 2 * 2 * 7);
    });

    it('keeps no more than count items while it reads', async () => {
      const references = [];
      const { [rank.name]: rankAsync } = await import('../../src/async/index.js');
      const rows = map(
        range(0, 1000),
        (id) => (references.push(new WeakRef({ id })), references[id].deref()),
      );
      let alive;
      await rankAsync(rows, 5, async ({ id }) => {
        if (id === 999) alive = await countAlive(references, 7);
        return -sign * id;
      });
      expect(alive).to.be.at.most(7);
    });
  });
}
