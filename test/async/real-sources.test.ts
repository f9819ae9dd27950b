import { EventEmitter, on, once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { expect } from 'chai';
import { chain } from 'iterfuse/async';
import { forbidUnhandledRejections, rejectionOf } from '../support/async-spy.js';
import { closed } from '../support/server.js';
import { boom, explode } from '../support/spy.js';

const openFile = () => createReadStream('package-lock.json', { highWaterMark: 64 });

const exits = {
  'an early exit': async (source) => expect(await chain(source).map(String).take(2).count()).to.equal(2),
  "a callback's error": async (source) =>
    expect(
      await rejectionOf(
        chain(source)
          .map(async () => explode())
          .count(),
      ),
    ).to.equal(boom),
};

for (const [exit, run] of Object.entries(exits)) {
  describe(`after ${exit}`, () => {
    forbidUnhandledRejections();

    it("a file's ReadStream is closed", async () => {
      const stream = openFile();
      await Promise.all([closed(stream), run(stream)]);
      expect([stream.destroyed, stream.readableEnded]).to.deep.equal([true, false]);
    });

    it("readline's listeners are gone, but it leaves the interface and its input open", async () => {
      const input = openFile();
      const lines = createInterface({ input });
      await run(lines);
      expect([lines.listenerCount('line'), !!lines.closed, input.destroyed]).to.deep.equal([0, false, false]);
      input.destroy();
    });

    it("events.on's listeners are gone", async () => {
      const emitter = new EventEmitter();
      const done = run(on(emitter, 'tick'));
      for (const n of [1, 2]) emitter.emit('tick', n);
      await done;
      expect(emitter.eventNames()).to.deep.equal([]);
    });

    it('a web ReadableStream is cancelled and unlocked', async () => {
      let cancels = 0;
      const stream = new ReadableStream({
        pull: (controller) => controller.enqueue(1),
        cancel: () => void cancels++,
      });
      await run(stream);
      expect([cancels, stream.locked]).to.deep.equal([1, false]);
    });

    it("a fetch body's connection is dropped", async () => {
      const server = createServer().listen(0, '127.0.0.1');
      await once(server, 'listening');
      const dropped = once(server, 'request').then(([, response]) => {
        const timer = setInterval(() => response.write('more'), 2);
        return closed(response).then(() => (clearInterval(timer), response.writableEnded));
      });
      try {
        await run((await fetch(`http://127.0.0.1:${server.address().port}/`)).body);
        expect(await dropped).to.equal(false);
      } finally {
        server.closeAllConnections();
        server.close();
      }
    });
  });
}

describe('a waiting read of events.on', () => {
  it('is ended by return, through every stage', async () => {
    const emitter = new EventEmitter();
    const events = chain(on(emitter, 'tick'))
      .filter(Boolean)
      .chunks(2)
      .flatMap((pair) => pair);
    const read = events.next();
    await events.return();
    expect([(await read).done, emitter.eventNames()]).to.deep.equal([true, []]);
  });
});
