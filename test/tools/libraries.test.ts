import { expect } from 'chai';
import { bunBinary } from '../engines/engines.js';
import { requiredExports } from '../package/project.js';
import { projectWithTools } from './project.js';

describe('beside other libraries', () => {
  let project;
  before(() => (project = projectWithTools()));

  it('readInto reads a cheerio selection, whose next gives the siblings', () => {
    const results = project.runModule(`import { load } from 'cheerio';
      import * as lib from 'iterfuse'; import * as waiting from 'iterfuse/async';
      const results = [];
      for (const { readInto } of [lib, waiting]) {
        const out = [0, 0, 0];
        results.push([await readInto(load('<b></b><i></i>')('b, i'), out), out.map((element) => element.name ?? 0)]);
      }
      console.log(JSON.stringify(results));`);
    expect(results).to.deep.equal(Array(2).fill([2, ['b', 'i', 0]]));
  });

  it("pipe gives back Comlink's callable Proxy, and sends it no message", () => {
    const results = project.runModule(`import { expose, wrap } from 'comlink';
      import { pipe } from 'iterfuse'; import { find } from 'iterfuse/ops';
      const { port1, port2 } = new MessageChannel();
      let messages = 0;
      port1.addEventListener('message', () => messages++);
      expose((n) => n * 2, port1);
      const remote = pipe([wrap(port2)], find(() => true));
      console.log(JSON.stringify([await remote(2), messages]));
      port1.close();`);
    expect(results).to.deep.equal([4, 1]);
  });

  it('toArray keeps its buffer if core-js 3.25 loads first, and install() mends it if that loads later', () => {
    const coreJs = "await import('core-js-3.25/full/iterator/index.js');";
    const polyfill = "await import('iterfuse/polyfill');";
    const fill = (...steps) =>
      project.runModule(`${steps.join('')} console.log(JSON.stringify([1, 2].values().toArray([0])));`);
    expect(fill(coreJs, polyfill)).to.deep.equal([1]);
    expect(fill(polyfill, coreJs)).to.deep.equal([1, 2]);
    expect(fill(polyfill, coreJs, "(await import('iterfuse/install')).install();")).to.deep.equal([1]);
  });

  it('require gives an object of functions that can be added to, on Bun and in its bundles', () => {
    const entry = project.write('required.cjs', `${requiredExports} console.log(JSON.stringify(result));`);
    project.run(bunBinary, ['build', entry, '--target=bun', '--outfile=bundle.mjs']);
    for (const file of [entry, 'bundle.mjs'])
      expect(JSON.parse(project.run(bunBinary, [file]))).to.deep.equal(['function']);
  });

  const decoders = {
    fastestsmallesttextencoderdecoder: 'fastestsmallesttextencoderdecoder/EncoderDecoderTogether.min.js',
    'fast-text-encoding': 'fast-text-encoding',
  };
  for (const [name, path] of Object.entries(decoders)) {
    it(`lines reads UTF-8 that is cut anywhere with ${name}, and refuses what that cannot read`, () => {
      const results = project.runModule(`import { chain } from 'iterfuse/async';
        import { createRequire } from 'node:module';
        delete globalThis.TextDecoder; delete globalThis.TextEncoder;
        createRequire(import.meta.url)('${path}');
        const read = (chunks) => chain(chunks).lines().join('|').catch((error) => error.message);
        const bytes = Buffer.from('\\ufeffcafé €\\n😀');
        const cuts = await Promise.all([...bytes.keys()].map((i) => read([bytes.subarray(0, i), bytes.subarray(i)])));
        const refused = [await read([Buffer.from('a\\né', 'latin1')]), await read([Buffer.from('\\ufeffa', 'utf16le')])];
        console.log(JSON.stringify([String(TextDecoder).length < 999, ...new Set(cuts), ...refused]));`);
      expect(results).to.deep.equal([
        true,
        'café €|😀',
        'lines: line 2 is not valid utf-8; set options.encoding, or options.fatal to false',
        "lines: this engine's TextDecoder cannot read utf-16le in chunks; load a full polyfill, or pass strings",
      ]);
    });
  }
});
