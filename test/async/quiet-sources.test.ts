// Real sources that go quiet, and whose own iterators queue `return()` behind a read.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { get, request } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { expect } from 'chai';
import * as lib from '../../src/async/index.js';
import {
  asyncSpy,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { forever, sleep, withClock } from '../support/clock.js';
import { loadInRealm } from '../support/realm.js';
import { closed, withServer } from '../support/server.js';
import { boom, explode } from '../support/spy.js';

const { abortable, chain, first, flatMap, mapConcurrent, take, toArray } = lib;
const identity = (value) => value;
const finished = { value: undefined, done: true };

function webStream() {
  let cancels = 0;
  const source = new ReadableStream({
    start: (controller) => controller.enqueue(1),
    cancel: () => void cancels++,
  });
  return { source, isLetGo: () => cancels === 1 && !source.locked };
}

/** Each gives one item, and then nothing. */
const streams = {
  'a Node stream'() {
    const source = new PassThrough({ objectMode: true });
    source.write(1);
    return { source, isLetGo: () => source.destroyed };
  },
  'a web stream': webStream,
  "a web stream with no iterator, as Safari's"() {
    const { source, isLetGo } = webStream();
    return { source: { getReader: () => source.getReader() }, isLetGo };
  },
};

const exits = {
  'a break from mapConcurrent': async (source) => {
    for await (const _ of mapConcurrent(source, identity, { concurrency: 2 })) break;
  },
  "an error of mapConcurrent's callback": async (source) =>
    expect(
      await rejectionOf(toArray(mapConcurrent(source, () => settle().then(explode), { concurrency: 2 }))),
    ).to.equal(boom),
  'a break from merge': (source) => first(lib.merge([source])),
  'a break from batch': (source) => first(lib.batch(source, { size: 2, maxWait: 1 })),
};

for (const [kind, create] of Object.entries(streams)) {
  describe(`${kind} that goes quiet is let go at once`, () => {
    forbidUnhandledRejections();

    const allExits = {
      ...exits,
      'take(0)': (source) => toArray(take(source, 0)),
      'a bad argument': (source) => rejectionOf(lib.some(source, 42)),
      'a bad option of merge': async (source) =>
        expect(() => lib.merge([source], { concurrency: 0 })).to.throw(RangeError),
      'a failed write of readInto': (source) => rejectionOf(lib.readInto(source, Object.freeze([0]))),
      'a signal that has aborted': (source) => rejectionOf(toArray(abortable(source, AbortSignal.abort()))),
      'an abort during a read': (source) => rejectionOf(toArray(abortable(source, AbortSignal.timeout(5)))),
      'a time-out': (source) => rejectionOf(toArray(lib.timeout(source, 5))),
      'a close of merge before it began': (source) => chain([source]).merge().take(0).count(),
      'a close of merge before it got there': (source) =>
        first(lib.merge([[1, 2], source], { concurrency: 1 })),
      'a close of merge before it began a promise of it': (source) =>
        lib.merge([Promise.resolve(source)]).return(),
      'a close of merge while it waits for room, behind a promise': (source) =>
        first(lib.merge([[1, 2], source, forever()], { concurrency: 1 })),
      "a close of merge before it began a helper's items": (source) =>
        lib.merge([lib.map(source, identity)]).return(),
      'an exit from concat': (source) => first(lib.concat(source)),
      "an exit from flatMap's result": (source) => first(flatMap([1], () => source)),
      "an exit from pipe's result": (source) =>
        chain([])
          .pipe(() => source)
          .first(),
      'return during a read, which ends that read': async (source) => {
        const helper = chain(source);
        await helper.next();
        const read = helper.next();
        await settle();
        expect([await helper.return(), await read]).to.deep.equal([finished, finished]);
      },
    };
    for (const [exit, run] of Object.entries(allExits)) {
      it(`after ${exit}`, async () => {
        const { source, isLetGo } = create();
        await run(source);
        expect(isLetGo()).to.equal(true);
      });
    }
  });
}

describe('a generator that goes quiet', () => {
  forbidUnhandledRejections();

  async function* quiet(pause, log = []) {
    try {
      yield 1;
      await pause();
      yield 2;
    } finally {
      log.push('closed');
    }
  }

  for (const [exit, run] of Object.entries(exits)) {
    it(`gets 100 ms after ${exit}, and is then left to finish alone`, () =>
      withClock(async (clock) => {
        const log = [];
        const result = run(quiet(() => sleep(500), log)).then(() => 'left');
        await settle().then(settle);
        await clock.tickAsync(99);
        expect(await stateOf(result)).to.equal('pending');
        await clock.tickAsync(3);
        expect([await stateOf(result), log]).to.deep.equal(['left', []]);
        await clock.tickAsync(400);
        expect(log).to.deep.equal(['closed']);
      }));

    it(`is awaited after ${exit} if it answers in time, and no timer is left`, () =>
      withClock(async (clock) => {
        const log = [];
        const result = run(quiet(() => sleep(20), log)).then(() => [...log]);
        await clock.tickAsync(20);
        expect([await stateOf(result), clock.countTimers()]).to.deep.equal([['closed'], 0]);
      }));
  }

  for (const [exit, run] of Object.entries(exits).filter(([exit]) => exit.includes('break'))) {
    it(`has all the time for its close after ${exit} if it answers in time, and its error is heard`, () =>
      withClock(async (clock) => {
        async function* slowToClose() {
          try {
            yield* quiet(() => sleep(20));
          } finally {
            await sleep(150).then(explode);
          }
        }
        const result = rejectionOf(run(slowToClose()));
        await clock.runAllAsync();
        expect(await result).to.equal(boom);
      }));
  }

  it('is awaited however long its close takes, if no read is under way', () =>
    withClock(async (clock) => {
      const source = { next: async () => ({ value: 1 }), return: () => sleep(500, {}) };
      const pool = mapConcurrent(source, identity, { concurrency: 1 });
      await pool.next();
      await settle();
      const returned = pool.return();
      await clock.tickAsync(499);
      expect(await stateOf(returned)).to.equal('pending');
      await clock.tickAsync(1);
      expect(await stateOf(returned)).to.deep.equal(finished);
    }));

  it('is awaited where there are no timers', async () => {
    const realm = loadInRealm('src/async/index.ts');
    realm.run(`var result, reads = 0;
      var source = { next: () => (reads++ ? new Promise(() => {}) : { value: 1 }), return: () => ({}) };
      void entry.first(entry.mapConcurrent(source, String, { concurrency: 2 })).then((item) => (result = item))`);
    await settle();
    expect(realm.run('[result, reads]')).to.deep.equal(['1', 2]);
  });

  it('leaves no timer behind an abort', () =>
    withClock(async (clock) => {
      const controller = new AbortController();
      const items = chain(quiet(forever))
        .mapConcurrent(identity, { concurrency: 2 })
        .abortable(controller.signal)
        .toArray();
      await settle();
      controller.abort(boom);
      expect([await stateOf(items), clock.countTimers()]).to.deep.equal([boom, 0]);
    }));
});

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

describe('on a loopback server', () => {
  forbidUnhandledRejections();

  const bodies = {
    'a fetch body': async (url) => (await fetch(url)).body,
    'an HTTP response': async (url) => (await once(get(url), 'response'))[0],
  };
  for (const [kind, open] of Object.entries(bodies)) {
    it(`an abort drops the connection of ${kind} that has stalled`, async () => {
      let dropped;
      const stall = (_, response) => ((dropped = closed(response)), response.write('start'));
      await withServer(stall, async (url) => {
        const body = await open(url);
        const error = await rejectionOf(toArray(abortable(body, AbortSignal.timeout(30))));
        await dropped;
        expect([error.name, !!body.locked]).to.deep.equal(['TimeoutError', false]);
      });
    });
  }

  const readers = {
    'only the first chunk': first,
    'no chunk': (body) => toArray(take(body, 0)),
    'the first chunk, and reads ahead': (body) => first(mapConcurrent(body, settle, { concurrency: 2 })),
    'chunks until a time-out': (body) => rejectionOf(toArray(lib.timeout(body, 20))),
  };
  for (const [what, read] of Object.entries(readers)) {
    it(`a server that takes ${what} of a request can still reply`, () =>
      withServer(
        (body, response) => read(body).then(() => response.end(`destroyed: ${body.destroyed}`)),
        async (url) => {
          const upload = request(url, { method: 'POST' });
          upload.write('start');
          const [response] = await once(upload, 'response');
          expect(await lib.join(response, '')).to.equal('destroyed: true');
          upload.destroy();
        },
      ));
  }

  it("a Response from mapConcurrent can be read, and the others' calls are aborted", () =>
    withServer(
      ({ url }, response) => url === '/ok' && (response.write('a'), setTimeout(() => response.end('b'), 20)),
      async (url) => {
        const signals = [];
        const load = (path, _, signal) => (signals.push(signal), fetch(url + path, { signal }));
        const response = await chain(['ok', 'stalls'])
          .mapConcurrent(load, { concurrency: 2 })
          .find(({ ok }) => ok);
        expect([await response.text(), ...signals.map(({ aborted }) => aborted)]).to.deep.equal([
          'ab',
          false,
          true,
        ]);
      },
    ));
});

describe('the close of flatMap', () => {
  forbidUnhandledRejections();

  it("lets the inner finally use what the outer's closes", async () => {
    const log = [];
    async function* holding(label, item) {
      try {
        yield item;
      } finally {
        if (label === 'work') await sleep(5);
        log.push(label);
      }
    }
    await first(flatMap(holding('file', 1), (n) => holding('work', n)));
    expect(log).to.deep.equal(['work', 'file']);
  });

  it('starts both at once during a read', async () => {
    const [outer, inner] = [
      asyncSpy(),
      { ...manualSource(), [Symbol.asyncIterator]: undefined, return: forever },
    ];
    const helper = flatMap(outer, () => inner);
    helper.next();
    await settle();
    helper.return();
    expect(outer.closes).to.equal(1);
  });
});

describe('an async helper', () => {
  forbidUnhandledRejections();

  it('keeps the error that is thrown in under yield*, and closes its source', async () => {
    const source = asyncSpy(undefined, { onReturn: () => ({}).missing() });
    const outer = (async function* () {
      yield* lib.map(source, identity);
    })();
    await outer.next();
    expect([await rejectionOf(outer.throw(boom)), source.log.at(-1)]).to.deep.equal([boom, 'closed']);
    expect(await rejectionOf(chain([]).throw.call({}))).to.be.instanceOf(TypeError);
  });

  it('works with a Symbol.asyncIterator that is shimmed after the library has loaded', async () => {
    const realm = loadInRealm(
      'src/async/index.ts',
      'Symbol = Object.assign(() => {}, { iterator: Symbol.iterator, for: Symbol.for })',
    );
    realm.run(`var results, iterable = (key) => ({ [key]: () => ({ next: async () => ({ value: 1 }) }) });
      var early = entry.chain(iterable('@@asyncIterator'));
      Symbol.asyncIterator = Symbol.for('Symbol.asyncIterator');
      var late = entry.map(iterable(Symbol.asyncIterator), String);
      var sources = [late[Symbol.asyncIterator](), early, iterable('@@asyncIterator')];
      void Promise.all(sources.map((source) => entry.first(source))).then((all) => (results = all))`);
    await settle();
    expect(realm.run('results')).to.deep.equal(['1', 1, 1]);
  });

  it('settles, as all later ones do, after the stack has overflowed in it', () => {
    // In a process of its own, as Node prints a notice for each promise that it rejects with no stack left.
    const program = `import { chain } from 'iterfuse/async';
      const helpers = Array.from({ length: 300 }, () => chain([1, 2]).map(String).take(9));
      const reads = [];
      (function overflow() {
        try {
          overflow();
        } catch {
          if (reads.length < helpers.length) throw reads.push(helpers[reads.length].next());
        }
      })();
      process.on('unhandledRejection', () => {});
      const outcomes = await Promise.allSettled(reads);
      await Promise.allSettled(helpers.map((helper) => helper.toArray()));
      console.log(outcomes.some(({ reason }) => reason instanceof RangeError), await chain([1, 2]).map(String).join());`;
    const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
      encoding: 'utf8',
    });
    expect(stdout).to.equal('true 1,2\n');
  });

  const failLater = async () => {
    await settle();
    throw new Error('failed');
  };
  const failNow = () => ({}).missing();
  const places = {
    map: (items, fn) => items.map(fn).filter(Boolean).toArray(),
    'a consumer': (items, fn) => items.forEach(fn),
    'a stage before abortable': (items, fn) => items.map(fn).abortable(new AbortController().signal).count(),
    'a stage before batch': (items, fn) => items.map(fn).batch({ size: 2, maxWait: Infinity }).count(),
    mapConcurrent: (items, fn) => items.mapConcurrent(fn, { concurrency: 1 }).count(),
  };
  for (const [place, run] of Object.entries(places)) {
    it(`names the function that awaits it in the stack of an error in ${place}`, async () => {
      async function awaitingCaller(fn) {
        await run(chain(asyncSpy()), fn);
      }
      for (const fn of [failNow, failLater])
        expect((await rejectionOf(awaitingCaller(fn))).stack).to.include('awaitingCaller');
    });
  }

  it('runs a chain of 20,000 stages', async () => {
    const source = asyncSpy();
    const long = Array(10_000)
      .fill()
      .reduce((items) => items.map((n) => n + 1).filter(Boolean), chain(source));
    expect([await long.toArray([0, 0]), source.closes]).to.deep.equal([[10_001, 10_002], 1]);
  });
});
