import { createHash } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGzip, gunzipSync } from 'node:zlib';
import { expect } from 'chai';
import fc from 'fast-check';
import { chain, first, forEach, peek, tee, toArray } from '../../src/async/index.js';
import {
  asyncSpy,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { forever } from '../support/clock.js';
import { countAlive } from '../support/garbage.js';
import { disguise, lookaheadMoves, makeMove } from '../support/lookahead.js';
import { rarely, seeded } from '../support/random-stages.js';
import { boom, endless, explode, thrownBy } from '../support/spy.js';

const item = (value) => ({ value, done: false });
const finished = { value: undefined, done: true };

describe('async tee', () => {
  forbidUnhandledRejections();

  it('makes one read for the branches that want the same item', async () => {
    const source = manualSource();
    const reads = tee(source, 3).map((branch) => branch.next());
    await source.give(1);
    expect([await Promise.all(reads), source.reads]).to.deep.equal([Array(3).fill(item(1)), 1]);
  });

  it("gives a late branch the items, and then the source's error", async () => {
    for (const branch of tee(asyncSpy(undefined, { throwAt: 2 }))) {
      const items = [];
      expect([await rejectionOf(forEach(branch, (n) => items.push(n))), items]).to.deep.equal([boom, [1, 2]]);
    }
  });

  it('has a branch that is maxAhead items ahead wait, until the other reads or is closed', async () => {
    const source = asyncSpy();
    const [fast, slow] = tee(source, 2, { maxAhead: 2 });
    const items = toArray(fast);
    expect([await stateOf(items), source.reads]).to.deep.equal(['pending', 2]);
    await slow.next();
    expect([await stateOf(items), source.reads]).to.deep.equal(['pending', 3]);
    await slow.return();
    expect(await items).to.deep.equal([1, 2, 3, 4, 5]);
  });

  it('closes a branch without waiting for the read that it started, which another still gets', async () => {
    const source = Object.assign(manualSource(), { return: forever });
    const [leaving, staying] = tee(source);
    const reads = [leaving.next(), staying.next()];
    await settle();
    expect([await stateOf(leaving.return()), await stateOf(reads[0])]).to.deep.equal([finished, finished]);
    await source.give(1);
    expect(await reads[1]).to.deep.equal(item(1));
  });

  it('closes a branch that waits for a slower one', async () => {
    const [fast] = tee(asyncSpy(), 2, { maxAhead: 1 });
    await fast.next();
    const read = fast.next();
    expect([await stateOf(fast.return()), await stateOf(read)]).to.deep.equal([finished, finished]);
  });

  it('ends the read of a tee of a branch that is closed in the same tick', async () => {
    const [branch] = tee(manualSource());
    const read = tee(branch)[0].next();
    await branch.return();
    expect(await stateOf(read)).to.deep.equal(finished);
  });

  it('keeps nothing for a closed branch', async () => {
    const references = [];
    const [read, closed] = tee({
      next: async () => ({ value: references[references.push(new WeakRef({})) - 1].deref() }),
    });
    for (let i = 0; i < 100; i++) await read.next();
    await closed.return();
    expect(await countAlive(references, 2)).to.be.at.most(2);
    await read.return();
  });

  it('says where the options go, and closes the source', () => {
    const calls = [
      [[{ maxAhead: 1 }], 'write tee(source, 2, options)'],
      [[2, 1], 'tee: options must be an object or undefined, got 1'],
      [[2, { maxAhead: 0 }], 'tee: options.maxAhead must be a whole number from 1, or Infinity, got 0'],
    ];
    for (const [args, message] of calls) {
      const source = asyncSpy();
      expect(thrownBy(() => tee(source, ...args)).message).to.include(message);
      expect(source.closes).to.equal(1);
    }
  });

  describe('of a file that is hashed and gzipped', () => {
    const bytes = readFileSync('package-lock.json');
    const digest = createHash('sha256').update(bytes).digest('hex');
    const open = () => {
      const file = createReadStream('package-lock.json', { highWaterMark: 4096 });
      return [file, ...tee(file, 2, { maxAhead: 4 })];
    };
    async function hash(chunks) {
      const sum = createHash('sha256');
      await forEach(chunks, (chunk) => sum.update(chunk));
      return sum.digest('hex');
    }
    const gzip = (chunks, read = buffer) => pipeline(chunks, createGzip(), read);

    it('gives both all of it', async () => {
      const [file, a, b] = open();
      const [sum, packed] = await Promise.all([hash(a), gzip(b)]);
      expect([sum, gunzipSync(packed).equals(bytes), file.destroyed]).to.deep.equal([digest, true, true]);
    });

    it('goes on for one when the other fails or leaves early', async () => {
      const [, a, b] = open();
      expect(
        await Promise.all([hash(a), rejectionOf(gzip(b, (packed) => forEach(packed, explode)))]),
      ).to.deep.equal([digest, boom]);
      const [, c, d] = open();
      expect(gunzipSync((await Promise.all([first(c), gzip(d)]))[1]).equals(bytes)).to.equal(true);
    });

    it('closes it when both have', async () => {
      const [file, a, b] = open();
      await Promise.all([first(a), rejectionOf(forEach(b, explode))]);
      expect([file.destroyed, file.readableEnded]).to.deep.equal([true, false]);
    });
  });
});

describe('async peek', () => {
  forbidUnhandledRejections();

  it('reads its head and no more, and closes the source when the reader stops there', async () => {
    const source = asyncSpy();
    const [head, all] = await peek(source, 2);
    expect([head, await first(all), source.reads, source.log.at(-1)]).to.deep.equal([[1, 2], 1, 2, 'closed']);
  });

  it("looks at a file's first chunk, and closes the file with the helper", async () => {
    const file = createReadStream('LICENSE', { highWaterMark: 3 });
    const [[start], all] = await peek(file);
    await all.return();
    expect([String(start), file.destroyed]).to.deep.equal(['MIT', true]);
  });
});

describe('looking ahead again and again, async', () => {
  forbidUnhandledRejections();

  const lookaheads = {
    'peek(rest)': async (rest) => (await peek(rest))[1],
    'peek with a count that varies': async (rest, index) => (await peek(rest, index % 4))[1],
    'peek of a chain': async (rest) => chain((await peek(rest))[1]),
    async 'tee of a branch'(rest) {
      const [ahead, others] = tee(rest);
      await first(ahead);
      return others;
    },
  };

  /** How many promise jobs go by until `promise` settles. */
  async function ticksOf(promise) {
    let [ticks, isSettled] = [0, false];
    promise.then(() => (isSettled = true));
    for (; !isSettled; ticks++) await undefined;
    return ticks;
  }

  for (const [name, lookAhead] of Object.entries(lookaheads)) {
    it(`takes as long late as early, and closes the source, with ${name}`, async () => {
      const source = asyncSpy([...Array(300).keys()]);
      const ticks = [];
      let rest = source;
      for (let i = 0; i < 200; i++) {
        const step = lookAhead(rest, i).then((next) => (rest = next).next());
        ticks.push(await ticksOf(step));
        expect(await step).to.deep.equal(item(i));
      }
      await rest.return();
      expect([ticks.slice(196), source.closes]).to.deep.equal([ticks.slice(16, 20), 1]);
    });

    it(`lets go of the older helpers, also when nothing is taken, with ${name}`, async () => {
      const references = [];
      let rest = endless();
      for (let i = 0; i < 200; i++) references.push(new WeakRef((rest = await lookAhead(rest, i))));
      expect([(await countAlive(references, 6)) <= 6, await rest.next()]).to.deep.equal([true, item(0)]);
    });
  }

  it('gives whoever holds an older helper what a pile of tees would', async () => {
    async function run(moves, throwAt, handOn) {
      const source = asyncSpy([...Array(8).keys()], { throwAt });
      const held = [chain(source)];
      const outcomes = [];
      for (const move of moves)
        outcomes.push(
          await Promise.resolve(makeMove({ chain, peek, tee }, held, move, handOn)).catch(String),
        );
      return [outcomes, source.log];
    }
    const property = fc.asyncProperty(lookaheadMoves, rarely, async (moves, throwAt) => {
      expect(await run(moves, throwAt, (helper) => helper)).to.deep.equal(
        await run(moves, throwAt, disguise),
      );
    });
    await fc.assert(property, { ...seeded, numRuns: 1500 });
  });

  it('ends a read of a quiet source when any older helper is closed', async () => {
    for (const index of [0, 1, 2, 3]) {
      const source = manualSource();
      const held = [(await peek(chain(source).map(String), 0))[1]];
      while (held.length < 4) held.push((await peek(held.at(-1), 0))[1]);
      const read = held[3].next();
      await settle();
      await held[index].return();
      expect([await stateOf(read), source.closes]).to.deep.equal([finished, 1]);
    }
  });

  it('waits behind the read that a closed branch of an earlier tee began', async () => {
    const source = manualSource();
    const [leaving, staying] = tee((await peek(source, 0))[1]);
    leaving.next();
    await settle();
    await leaving.return();
    const [, rest] = await peek(staying, 0);
    await source.give(1);
    expect([await stateOf(rest.next()), source.reads]).to.deep.equal([item(1), 1]);
  });

  it('still calls a return that was put on a helper in between', async () => {
    const lookAhead = lookaheads['peek(rest)'];
    const middle = await lookAhead(await lookAhead(asyncSpy()));
    let calls = 0;
    middle.return = async () => ({ done: ++calls });
    await (await lookAhead(await lookAhead(middle))).return();
    expect(calls).to.equal(1);
  });
});
