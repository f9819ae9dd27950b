import { getEventListeners } from 'node:events';
import { expect } from 'chai';
import { abortable, chain, forEach, map, toArray } from '../../src/async/index.js';
import {
  asyncSpy,
  drain,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { countAlive } from '../support/garbage.js';
import { adapters, consumers } from '../support/helper-table.js';
import { boom, explode } from '../support/spy.js';

const finished = { value: undefined, done: true };
const listenersOf = ({ signal }) => getEventListeners(signal, 'abort').length;

async function* stalling() {
  await new Promise(() => {});
  yield 1;
}

describe('abortable', () => {
  forbidUnhandledRejections();

  it('lets go of a stalled async generator', async () => {
    const controller = new AbortController();
    const items = toArray(map(abortable(stalling(), controller.signal), String));
    await settle();
    controller.abort(boom);
    expect([await stateOf(items), listenersOf(controller)]).to.deep.equal([boom, 0]);
  });

  it('never ends normally after an abort, through any stage and for any reader', async () => {
    const load = (id) => (id < 2 ? id : new Promise(() => {}));
    const stages = Object.entries(adapters).map(
      ([name, row]) =>
        (items) =>
          items[name](...row.args((fn) => fn)),
    );
    const readers = Object.entries(consumers)
      .filter(([, row]) => !row.alwaysStops)
      .map(
        ([name, row]) =>
          (items) =>
            items[name](...row.args((fn) => fn)),
      );
    for (const stage of stages) {
      for (const read of [...readers, drain]) {
        const controller = new AbortController();
        const loaded = chain([1, 2, 3, 4]).mapConcurrent(load, { concurrency: 2 });
        const result = read(
          stage(
            stage(loaded)
              .map(() => 1)
              .abortable(controller.signal),
          ).map(() => 1),
        );
        await settle();
        controller.abort(boom);
        expect(await stateOf(result)).to.equal(boom);
      }
    }
  });

  it('rejects the waiting read, ends the others, and drops what the source does later', async () => {
    for (const answer of ['give', 'end', 'fail']) {
      const [source, controller] = [manualSource(), new AbortController()];
      const helper = abortable(source, controller.signal);
      const reads = [rejectionOf(helper.next()), helper.next()];
      controller.abort(boom);
      expect([source.closes, ...(await Promise.all(reads))]).to.deep.equal([1, boom, finished]);
      await source[answer](boom);
      expect([await helper.return(), source.closes]).to.deep.equal([finished, 1]);
    }
  });

  it('closes at the abort and rejects the next read, also for a signal that had aborted', async () => {
    const controller = new AbortController();
    const sources = [0, 1].map(() => asyncSpy(undefined, { onReturn: explode }));
    const early = abortable(sources[0], controller.signal);
    controller.abort('why');
    const helpers = [early, abortable(sources[1], controller.signal)];
    expect(sources.map((source) => source.closes)).to.deep.equal([1, 1]);
    for (const helper of helpers)
      expect([await rejectionOf(helper.next()), await helper.next()]).to.deep.equal(['why', finished]);
  });

  it('cuts short a return that waits behind a stalled read', async () => {
    const controller = new AbortController();
    const helper = abortable(stalling(), controller.signal);
    const [read, returned] = [rejectionOf(helper.next()), helper.return()];
    expect(await stateOf(returned)).to.equal('pending');
    controller.abort(boom);
    expect([await read, await returned]).to.deep.equal([boom, finished]);
  });

  it('rejects with an error of its own for a signal without a reason', async () => {
    const signal = { aborted: true, addEventListener() {}, removeEventListener() {} };
    expect(await rejectionOf(toArray(abortable([1], signal)))).to.have.property(
      'message',
      'abortable: the signal aborted',
    );
  });

  it('holds one listener, and removes it however it finishes', async () => {
    const controller = new AbortController();
    const endings = [toArray, (helper) => helper.return(), (helper) => forEach(helper, explode)];
    for (const end of endings) {
      for (const throwAt of [-1, 1]) {
        const helper = abortable(asyncSpy(undefined, { throwAt }), controller.signal);
        await helper.next();
        expect(listenersOf(controller)).to.equal(1);
        await end(helper).catch(() => {});
        expect(listenersOf(controller)).to.equal(0);
      }
    }
  });

  it('keeps no old items alive while its signal stays quiet', async () => {
    const references = [];
    const source = {
      async next() {
        const value = {};
        references.push(new WeakRef(value));
        return { value };
      },
    };
    const helper = abortable(source, new AbortController().signal);
    for (let i = 0; i < 1000; i++) await helper.next();
    expect(await countAlive(references, 2)).to.be.at.most(2);
    await helper.return();
  });
});
