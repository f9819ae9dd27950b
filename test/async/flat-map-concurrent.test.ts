import { expect } from 'chai';
import { chain, flatMapConcurrent, toArray } from '../../src/async/index.js';
import {
  asyncSpy,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
} from '../support/async-spy.js';
import { closed, withServer } from '../support/server.js';
import { boom, endless } from '../support/spy.js';

/** Its calls wait until the test settles them. */
function start(source, concurrency) {
  const calls = [];
  const fn = (value, index, signal) =>
    new Promise((resolve, reject) => calls.push({ value, index, signal, resolve, reject }));
  return { calls, items: flatMapConcurrent(source, fn, { concurrency }) };
}

describe('flatMapConcurrent', () => {
  forbidUnhandledRejections();

  it('counts the calls under way and the open sources together', async () => {
    const { calls, items } = start('abcd', 2);
    const [read, inner] = [items.next(), manualSource()];
    await settle();
    calls[1].resolve(inner);
    await settle();
    await inner.give('first');
    expect([(await read).value, calls.length]).to.deep.equal(['first', 2]);
    await inner.end();
    expect(calls.map(({ value, index }) => value + index)).to.deep.equal(['a0', 'b1', 'c2']);
    await items.return();
  });

  for (const ending of ['a close', 'an error']) {
    it(`aborts only the calls under way at ${ending}, and closes what has arrived or still does`, async () => {
      const { calls, items } = start(endless(), 4);
      const [read, arrived, late] = [items.next().catch((error) => error), manualSource(), asyncSpy()];
      await settle();
      calls[0].resolve(arrived);
      await settle();
      if (ending === 'a close') await items.return();
      calls[1].reject(boom);
      expect(await read).to.deep.equal(ending === 'a close' ? { value: undefined, done: true } : boom);
      calls[2].resolve(late);
      calls[3].reject(boom);
      await settle();
      expect(calls.map(({ signal }) => signal.aborted)).to.deep.equal([
        false,
        ending === 'a close',
        true,
        true,
      ]);
      expect([arrived.closes, late.reads, late.closes]).to.deep.equal([1, 0, 1]);
    });
  }

  it('makes no call for an item that comes after an error', async () => {
    const source = manualSource();
    const { calls, items } = start(source, 9);
    const read = items.next();
    await source.give(1);
    await source.give(2);
    calls[0].resolve(['a']);
    await read;
    calls[1].reject(boom);
    await settle();
    await source.give(3);
    expect([calls.length, await rejectionOf(items.next())]).to.deep.equal([2, boom]);
  });

  it('refuses a string', async () => {
    expect(
      (await rejectionOf(toArray(flatMapConcurrent([1], async () => 'ab', { concurrency: 1 })))).message,
    ).to.equal(
      'flatMapConcurrent: the result of fn must be an iterable object (wrap a string in an array), got "ab"',
    );
  });

  const linesOf = (url, paths) =>
    chain(paths).flatMapConcurrent(
      async (path, _, signal) => chain((await fetch(url + path, { signal })).body).lines(),
      { concurrency: 3 },
    );

  it('starts its requests together', () => {
    const waiting = [];
    const answerThrees = ({ url }, response) =>
      waiting.push(() => response.end(`${url}\n`)) === 3 && waiting.splice(0).forEach((end) => end());
    return withServer(answerThrees, async (url) =>
      expect(await linesOf(url, 'abcdef').toArray()).to.have.members([...'abcdef'].map((path) => `/${path}`)),
    );
  });

  it('drops every connection at an early exit, answered or not', () => {
    const responses = new Map();
    function answer({ url }, response) {
      responses.set(url, response);
      if (url === '/quiet') response.flushHeaders();
      if (responses.size === 3) setTimeout(() => responses.get('/talks').write('line\n'), 20);
      response.dropped = closed(response);
    }
    return withServer(answer, async (url) => {
      expect(await linesOf(url, ['talks', 'quiet', 'unanswered', 'unreached']).first()).to.equal('line');
      await Promise.all([...responses.values()].map(({ dropped }) => dropped));
      expect([...responses.keys()]).to.have.members(['/talks', '/quiet', '/unanswered']);
    });
  });
});
