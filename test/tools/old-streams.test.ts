// through2 4 is built on readable-stream 3, whose streams forget an error once they have emitted it.
import { expect } from 'chai';
import { projectWithTools } from './project.js';

/** `stream` holds two items. `fail()` makes it fail and waits until it has, and `slow()` is a source that does so. */
const places = {
  'while it waits in concat': 'await toArray(concat(slow(), stream));',
  "while it waits in merge's array": 'await toArray(merge([slow(), stream], { concurrency: 1 }));',
  'after a promise has brought it to merge':
    'await toArray(merge([slow(), Promise.resolve(stream)], { concurrency: 1 }));',
  'just before concat reaches it': 'const items = concat(stream); fail(); await toArray(items);',
  'before the first read of a helper': 'const items = chain(stream); await fail(); await items.toArray();',
  'between two reads':
    'const items = chain(stream); await items.next(); await fail(); await items.toArray();',
  'during a read': 'await Promise.all([toArray(stream), setImmediate().then(fail)]);',
  'between two calls of readInto':
    'await readInto(stream, [0]); await fail(); await readInto(stream, [0, 0]);',
};

const failures = {
  'is destroyed with an error': 'stream.destroy(new Error("broken"))',
  'fails in its transform': 'stream.end("bad")',
};

describe('a through2 stream', () => {
  let project;
  before(() => (project = projectWithTools()));

  const run = (text) =>
    project.runModule(`import { setImmediate } from 'node:timers/promises';
      import through2 from 'through2';
      import { chain, concat, merge, readInto, toArray } from 'iterfuse/async';
      const stream = through2.obj((item, _, done) => done(item === 'bad' ? new Error('broken') : null, item));
      stream.write(1);
      stream.write(2);
      ${text}`);

  for (const [failure, fail] of Object.entries(failures)) {
    for (const [place, read] of Object.entries(places)) {
      it(`that ${failure} ${place} gives that error, and is destroyed`, () => {
        const outcome = run(`const fail = () => (${fail}, setImmediate());
          async function* slow() { yield await setImmediate().then(fail); }
          const read = async () => { ${read} };
          const message = await read().then(() => 'a normal end', (error) => error.message);
          console.log(JSON.stringify([message, stream.destroyed]));`);
        expect(outcome).to.deep.equal(['broken', true]);
      });
    }
  }

  it('that does not fail gives all its items', () => {
    expect(
      run('stream.end(); console.log(JSON.stringify(await toArray(concat([0], stream))));'),
    ).to.deep.equal([0, 1, 2]);
  });
});
