// Node streams and web streams as sources.
import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { expect } from 'chai';
import * as lib from '../../src/async/index.js';
import { asyncSpy, forbidUnhandledRejections, rejectionOf, settle } from '../support/async-spy.js';
import { sleep } from '../support/clock.js';
import { boom, explode } from '../support/spy.js';
import { streams, webStream } from '../support/quiet-streams.js';

const { chain, first, take, toArray } = lib;
const finished = { value: undefined, done: true };

describe('a stream', () => {
  forbidUnhandledRejections();

  it('that another has locked fails a merge, which closes the others', async () => {
    const [before, locked, alsoLocked, after] = [0, 1, 2, 3].map(webStream);
    for (const { source } of [locked, alsoLocked]) source.getReader();
    const error = await rejectionOf(
      toArray(lib.merge([before, locked, alsoLocked, after].map(({ source }) => source))),
    );
    expect([error.name, before.isLetGo(), after.isLetGo()]).to.deep.equal(['TypeError', true, true]);
  });

  it('that a stage kept from a merge is left alone', async () => {
    const { source } = streams['a Node stream']();
    await chain([source]).drop(1).merge().return();
    expect(source.destroyed).to.equal(false);
  });

  it('resumes with each readInto', async () => {
    for (const source of [Readable.from([1, 2, 3]), ReadableStream.from([1, 2, 3])]) {
      const page = [0, 0];
      expect([await lib.readInto(source, page), await lib.readInto(source, page), page]).to.deep.equal([
        2,
        1,
        [3, 2],
      ]);
    }
  });

  it('of Node is left with no reader by readInto', async () => {
    const source = Readable.from(Array(30).keys());
    for (let page = 0; page < 14; page++) await lib.readInto(source, [0, 0]);
    expect([source.listenerCount('readable'), source.listenerCount('error')]).to.deep.equal([0, 1]);
    expect(await source.pipe(new PassThrough({ objectMode: true })).toArray()).to.deep.equal([28, 29]);
  });

  it('of the web may be closed at any tick around its end', async () => {
    const body = () => new Response('a\nb\n').body;
    const firstLines = chain(body())
      .lines()
      .mapConcurrent(async (line) => line, { concurrency: 1 });
    expect(await firstLines.take(2).toArray()).to.deep.equal(['a', 'b']);
    expect(await first(lib.merge([body(), body()]))).to.have.length(4);
    for (let ticks = 0; ticks < 12; ticks++) {
      const source = new ReadableStream({ start: (controller) => controller.close() });
      const helper = chain(source);
      const read = helper.next();
      for (let i = 0; i < ticks; i++) await undefined;
      expect([await helper.return(), await read, source.locked]).to.deep.equal([finished, finished, false]);
    }
  });

  it('of Node keeps an error that comes before it is read', async () => {
    const missing = () => createReadStream('no such file');
    const helpers = [
      chain(missing()),
      lib.concat([1], missing()),
      lib.merge([[1], missing()], { concurrency: 1 }),
      lib.merge([[1], Promise.resolve(missing())], { concurrency: 1 }),
    ];
    await sleep(30);
    for (const helper of helpers) expect((await rejectionOf(toArray(helper))).code).to.equal('ENOENT');
  });

  it('of Node that only emits its errors fails the first read with the first, and is destroyed', async () => {
    const source = new PassThrough();
    const helper = lib.concat([1], source);
    source.emit('error', boom);
    source.emit('error', new Error('second'));
    source.end();
    expect([await rejectionOf(toArray(helper)), source.destroyed]).to.deep.equal([boom, true]);
  });

  it('of Node that outlives its error gives its buffered items first', async () => {
    const source = new Readable({ objectMode: true, autoDestroy: false, read: explode });
    source.push(1);
    const helper = chain(source);
    source.read(0);
    await settle();
    expect([(await helper.next()).value, await rejectionOf(helper.next())]).to.deep.equal([
      1,
      source.errored,
    ]);
  });

  it('of Node that comes to a merge after its first error is closed, and its own error dropped', async () => {
    const streams = [];
    async function open(path, index) {
      await sleep(10 * index);
      return (streams[index] = createReadStream(path));
    }
    const chunks = chain(['LICENSE', 'no such file', 'nor this']).map(open).merge({ concurrency: 4 });
    const error = await rejectionOf(chunks.forEach(() => sleep(150)));
    expect([error.code, ...streams.map(({ destroyed }) => destroyed)]).to.deep.equal([
      'ENOENT',
      true,
      true,
      true,
    ]);
  });

  it('of the web is unlocked when it ends or fails', async () => {
    const ending = new ReadableStream({ start: (controller) => controller.close() });
    const failing = new ReadableStream({ start: (controller) => controller.error(boom) });
    expect([await toArray(ending), await rejectionOf(toArray(failing))]).to.deep.equal([[], boom]);
    expect([ending.locked, failing.locked]).to.deep.equal([false, false]);
  });

  it("of Node fails the read if another destroys it, and gets its own iterator's error from a close", async () => {
    const [cut, unread, read] = [0, 1, 2].map(() => streams['a Node stream']().source);
    const items = rejectionOf(toArray(cut));
    await settle();
    cut.destroy();
    expect((await items).code).to.equal('ERR_STREAM_PREMATURE_CLOSE');
    await toArray(take(cut, 0));
    await toArray(take(unread, 0));
    for await (const _ of read) break;
    const facts = ({ errored: { name, code } }) => [name, code];
    expect(facts(unread)).to.deep.equal(facts(read));
  });

  it("is an ordinary source if its iterator method is the user's own", async () => {
    for (const Stream of [Readable, ReadableStream]) {
      const own = asyncSpy();
      class Own extends Stream {
        [Symbol.asyncIterator]() {
          return own;
        }
      }
      const stream = new Own();
      expect([await first(stream), own.closes, !!stream.destroyed]).to.deep.equal([1, 1, false]);
    }
  });

  it('is left open by an iterator that the user made for that', async () => {
    const [node, web] = [streams['a Node stream'](), webStream()];
    await first(node.source.iterator({ destroyOnReturn: false }));
    await first(web.source.values({ preventCancel: true }));
    expect([node.isLetGo(), web.isLetGo()]).to.deep.equal([false, false]);
  });
});
