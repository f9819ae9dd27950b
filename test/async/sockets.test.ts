import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { PassThrough } from 'node:stream';
import { expect } from 'chai';
import { chain, readInto } from '../../src/async/index.js';
import { forbidUnhandledRejections, rejectionOf } from '../support/async-spy.js';
import { forever, sleep, withClock } from '../support/clock.js';
import { closed, withConnection, withSockets } from '../support/server.js';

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

  const firstConnections = {
    'an early exit': (socket) => chain(socket).first(),
    'an error': (socket) => rejectionOf(chain(socket).forEach(() => socket.destroy(new Error('lost')))),
  };
  for (const [ending, read] of Object.entries(firstConnections))
    it(`can be read again if it connects again after ${ending}`, () =>
      withSockets(async (peer, socket, server) => {
        server.on('connection', (later) => later.end('second'));
        const gone = closed(socket);
        peer.on('error', () => {}).write('first');
        await read(socket);
        await gone;
        socket.connect(server.address().port, '127.0.0.1');
        expect(await chain(socket).lines().first()).to.equal('second');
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

describe('an abort or a time-out', () => {
  forbidUnhandledRejections();

  for (const [cause, interrupt] of Object.entries(interruptions)) {
    for (const kind of ['net', 'TLS', 'net with TLS on top', 'HTTP upgrade', 'HTTPS connect']) {
      it(`lets a server's last reply out after ${cause} (${kind})`, () =>
        withConnection(kind, async (socket, client) => {
          const [heard, gone] = [heardBy(client), closed(socket)];
          await interrupt(chain(socket))
            .count()
            .catch(() => socket.write('bye'));
          expect(await heard).to.equal('bye');
          await gone;
        }));
    }

    for (const kind of ['net', 'TLS']) {
      it(`destroys a client's socket before ${cause} is heard, so that a retry fails (${kind})`, () =>
        withConnection(kind, async (socket, client) => {
          const heard = heardBy(socket.on('error', () => {}));
          await rejectionOf(interrupt(chain(client).lines()).first());
          expect(client.destroyed).to.equal(true);
          client.write('retry');
          expect((await rejectionOf(chain(client).first())).name).to.equal('AbortError');
          expect(await heard).to.equal('');
        }));

      it(`lets a client say goodbye after ${cause} if it passes an iterator (${kind})`, () =>
        withConnection(kind, async (socket, client) => {
          const [heard, gone] = [heardBy(socket), closed(client)];
          await interrupt(chain(client.iterator({ destroyOnReturn: false })).lines())
            .count()
            .catch(() => client.end('QUIT'));
          expect(await heard).to.equal('QUIT');
          await gone;
        }));
    }

    it(`destroys a child's pipe before ${cause} is heard`, async () => {
      const child = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
      try {
        await rejectionOf(interrupt(chain(child.stdout)).count());
        expect(child.stdout.destroyed).to.equal(true);
      } finally {
        child.kill();
      }
    });
  }

  it("drops a client's command that has not gone out", () =>
    withSockets(async (_socket, _peer, server) => {
      const controller = new AbortController();
      const client = connect(server.address().port, '127.0.0.1');
      const accepted = once(server, 'connection');
      await once(client, 'connect');
      const [socket] = await accepted;
      const heard = heardBy(socket.on('error', () => {}));
      client.cork();
      client.write('DELETE');
      const reply = rejectionOf(chain(client).abortable(controller.signal).first());
      controller.abort();
      expect(client.destroyed).to.equal(true);
      await reply;
      expect(await heard).to.equal('');
      socket.destroy();
    }));

  it("needs no more fake time than its own to let a server's socket go", () =>
    withSockets((socket, peer) =>
      withClock(async (clock) => {
        const [heard, gone] = [heardBy(peer), closed(socket)];
        const replied = chain(socket)
          .timeout(50)
          .count()
          .catch(() => socket.write('bye'));
        await clock.tickAsync(50);
        await Promise.all([replied, gone]);
        expect(await heard).to.equal('bye');
      }),
    ));
});

describe('after its end was read', () => {
  forbidUnhandledRejections();

  /** The connection is real, but time is fake from the end on, so that a slow machine changes nothing. */
  const afterEnd = (kind, action, { options = {}, prepare = (_socket) => {} } = {}) =>
    withConnection(
      kind,
      (socket, client) =>
        withClock(async (clock) => {
          prepare(socket);
          client.end('a\n');
          await chain(socket).lines().count();
          await action(socket, client, clock);
        }),
      options,
    );

  const write = (socket, text) => new Promise((resolve) => socket.write(text, resolve));

  for (const kind of ['HTTP upgrade', 'HTTP connect']) {
    it(`a socket from ${kind} sends late replies, and is ended after an idle second`, () =>
      afterEnd(kind, async (socket, client, clock) => {
        const [heard, gone] = [heardBy(client), closed(socket)];
        for (const reply of 'abc') {
          await clock.tickAsync(999);
          await write(socket, reply);
        }
        await clock.tickAsync(999);
        expect(socket.writableEnded).to.equal(false);
        await clock.tickAsync(200);
        expect([socket.writableEnded, clock.countTimers()]).to.deep.equal([true, 0]);
        expect(await heard).to.equal('abc');
        await gone;
      }));
  }

  it("an HTTP server's socket lets the server close", () =>
    withConnection('HTTP upgrade', async (socket, client, server) => {
      client.end('a\n').resume();
      await chain(socket).lines().count();
      await once(server.close(), 'close');
    }));

  it("an HTTP server's socket is not idle while a reply waits for the peer", () =>
    afterEnd('HTTP upgrade', async (socket, client, clock) => {
      const written = write(socket, 'x'.repeat(2e7));
      await clock.tickAsync(3000);
      expect(socket.writableEnded).to.equal(false);
      const heard = heardBy(client);
      await written;
      socket.end('.');
      await clock.tickAsync(100);
      expect([(await heard).length, clock.countTimers()]).to.deep.equal([2e7 + 1, 0]);
    }));

  const options = { allowHalfOpen: true };
  const halfOpen = [
    ...['net', 'TLS', 'HTTPS upgrade', 'net with HTTP on top'].map((kind) => [kind, 'server', { options }]),
    ['HTTPS upgrade', 'socket', { prepare: (socket) => Object.assign(socket, options) }],
  ];
  for (const [kind, place, setUp] of halfOpen) {
    it(`a socket stays open if the user set allowHalfOpen on the ${place} (${kind})`, () =>
      afterEnd(
        kind,
        async (socket, client, clock) => {
          await clock.tickAsync(60_000);
          socket.end('late');
          expect(await heardBy(client)).to.equal('late');
        },
        setUp,
      ));
  }

  it("an HTTP server's socket stays open if it is read through an iterator", () =>
    withConnection('HTTP upgrade', (socket, client) =>
      withClock(async (clock) => {
        client.end('a');
        await chain(socket.iterator({ destroyOnReturn: false })).count();
        await clock.tickAsync(60_000);
        expect(socket.writable).to.equal(true);
      }),
    ));

  it("an HTTPS server's socket is ended by Node, also when a second chain reads its end", () =>
    withConnection('HTTPS upgrade', async (socket, client) => {
      const gone = closed(socket);
      client.resume().write('hello');
      await chain(socket).next();
      client.end();
      await Promise.all([chain(socket).count(), gone]);
      expect(socket.allowHalfOpen).to.equal(false);
    }));

  it("an HTTPS server's socket that readInto left to another reader is ended by Node", () =>
    withConnection('HTTPS upgrade', async (socket, client) => {
      client.write('a');
      await readInto(socket, [0]);
      client.end();
      await closed(socket.resume());
    }));
});
