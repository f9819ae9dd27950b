import { PassThrough } from 'node:stream';
import { expect } from 'chai';
import { chain } from '../../src/async/index.js';
import { forbidUnhandledRejections, rejectionOf } from '../support/async-spy.js';
import { forever, sleep } from '../support/clock.js';
import { closed, withSockets } from '../support/server.js';

/** All that `socket` gets, however it ends. */
function heardBy(socket, pause = 0) {
  let text = '';
  socket.on('data', (chunk) => {
    text += chunk;
    if (pause) sleep(pause, socket.pause()).then(() => socket.resume());
  });
  return new Promise((resolve) => socket.on('end', () => resolve(text)).on('close', () => resolve(text)));
}

const interruptions = {
  'an abort': (items) => items.abortable(AbortSignal.timeout(20)),
  'a time-out': (items) => items.timeout(20),
};

describe('a socket', () => {
  forbidUnhandledRejections();

  it('stays writable when its readable side ends', () =>
    withSockets(async (socket, peer) => {
      const heard = heardBy(peer.end('a\nb\n'));
      await chain(socket)
        .lines()
        .mapConcurrent((line) => sleep(20, line.toUpperCase()), { concurrency: 4 })
        .forEach((reply) => socket.write(reply));
      socket.end('.');
      expect(await heard).to.equal('AB.');
    }));

  it('whose peer has gone after its end takes writes without an uncaught error', () =>
    withSockets(async (socket, peer) => {
      peer.destroy();
      await chain(socket).count();
      while (!socket.destroyed) await sleep(5, socket.write('anyone?'));
      expect(socket.errored.code).to.be.oneOf(['EPIPE', 'ECONNRESET']);
    }));

  it('is destroyed at once by an early exit', () =>
    withSockets(async (socket, peer) => {
      peer.write('a');
      await chain(socket).first();
      expect(socket.destroyed).to.equal(true);
    }));

  for (const [kind, interrupt] of Object.entries(interruptions)) {
    it(`sends what the catch of ${kind} writes, and is then destroyed`, async () => {
      for (const method of ['end', 'write']) {
        await withSockets(async (socket, peer) => {
          const [heard, gone] = [heardBy(peer), closed(socket)];
          await interrupt(chain(socket))
            .toArray()
            .catch(() => socket[method]('bye'));
          expect(await heard).to.equal('bye');
          await gone;
        });
      }
    });

    it(`waits for the error of ${kind} to come through a slow reader, and reads no more`, async () => {
      const slowly = (line) => sleep(100, line);
      for (const work of [
        (items) => items.map(slowly),
        (items) => items.mapConcurrent(slowly, { concurrency: 2 }),
      ]) {
        await withSockets(async (socket, peer) => {
          const heard = heardBy(peer);
          peer.write('a\n');
          await work(interrupt(chain(socket).lines()))
            .forEach((line) => socket.write(line))
            .catch(() => socket.end('bye'));
          expect(await heard).to.equal('abye');
        });
      }
    });

    it(`is destroyed after ${kind} if nothing is written, where a Transform is at once`, () =>
      withSockets(async (socket) => {
        const transform = new PassThrough();
        await rejectionOf(interrupt(chain(transform)).count());
        expect(transform.destroyed).to.equal(true);
        await rejectionOf(interrupt(chain(socket)).count());
        await sleep(10);
        expect(socket.destroyed).to.equal(true);
      }));
  }

  const large = 'x'.repeat(2e7);
  const endWith = (socket, text) =>
    chain(socket)
      .timeout(20)
      .count()
      .catch(() => socket.end(text));

  it('sends all of a large last word to a slow peer', () =>
    withSockets(async (socket, peer) => {
      const heard = heardBy(peer, 5);
      await endWith(socket, large);
      expect((await heard).length).to.equal(large.length);
    }));

  it('sends all of it also if the peer speaks once it is on its way', () =>
    withSockets(async (socket, peer) => {
      await endWith(socket, large.slice(0, 1e6));
      await sleep(100);
      peer.write('ping');
      await sleep(20);
      expect((await heardBy(peer)).length).to.equal(1e6);
    }));

  it('is destroyed though the peer reads nothing', () =>
    withSockets(async (socket) => {
      await Promise.all([endWith(socket, large), closed(socket)]);
      expect(socket.writableFinished).to.equal(false);
    }));

  it('gets its last word to a peer that keeps sending, whose data no callback sees', () =>
    withSockets(async (socket, peer) => {
      const [heard, gone, seen] = [heardBy(peer), closed(socket), []];
      const items = chain(socket)
        .tap((chunk) => seen.push(chunk))
        .timeout(20);
      await items.count().catch(() => (peer.write(large), socket.write('bye')));
      await gone;
      expect([await heard, seen]).to.deep.equal(['bye', []]);
    }));

  it('that is destroyed just before an abort is not waited for', () =>
    withSockets(async (socket) => {
      const controller = new AbortController();
      const items = rejectionOf(chain(socket).abortable(controller.signal).count());
      socket.destroy();
      controller.abort('why');
      expect(await items).to.equal('why');
    }));

  it('is destroyed after an abort that nobody hears', async () => {
    const readers = [(items) => items.return(), (items) => void items.forEach(forever), () => {}];
    const abortDuring = (read) =>
      withSockets(async (socket, peer) => {
        const controller = new AbortController();
        const items = chain(socket).abortable(controller.signal);
        peer.write('a');
        if (read === readers[1]) await sleep(20, read(items));
        controller.abort();
        if (read !== readers[1]) read(items);
        await closed(socket);
        return socket.errored.name;
      });
    expect(await Promise.all(readers.map(abortDuring))).to.deep.equal(Array(3).fill('AbortError'));
  });
});
