// Programs that do the same with the plugin as without it.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { write } from '../../scripts/write.js';
import { nodeBinary } from '../engines/engines.js';
import { everyHelper } from './every-helper.js';
import { everyNamedStep } from './every-named-step.js';
import { printedBy } from './printed-by.js';
import { build, pathOf, runNode, transform } from './transform.js';

describe('a fused program', () => {
  let everyFused;
  before(() => (everyFused = build({ 'every.mjs': everyHelper }).main));

  it('runs a loop for every helper in every form, with no code generation', () => {
    const [plain, fused] = [build({ 'every.mjs': everyHelper }, { isPlain: true }).main, everyFused].map(
      (main) => runNode(['--disallow-code-generation-from-strings', main]),
    );
    expect(fused.results).to.deep.equal(plain.results);
    expect([fused.unfused, plain.unfused.length]).to.deep.equal([[], Object.keys(plain.results).length]);
  });

  for (const [stored, program] of [
    ['format-1.txt', everyHelper],
    ['format-1-revision-2.txt', everyHelper],
    ['format-1-revision-3.txt', everyNamedStep],
  ])
    describe(`that a release has built, in ${stored}`, () => {
      const output = readFileSync(`test/plugin/${stored}`, 'utf8');
      const run = (code) => (
        write(pathOf('fused/released.mjs'), code),
        runNode([pathOf('fused/released.mjs')])
      );
      let expected, actual;
      before(() => {
        expected = runNode([build({ 'every.mjs': program }, { isPlain: true }).main]).results;
        actual = run(output);
      });

      it('gives the same results', () => expect(expected).to.deep.include(actual.results));

      it('still runs its loops', () => expect(actual.unfused).to.deep.equal([]));

      it('runs as written on a runtime of another format, of which it then needs nothing', () => {
        const { results, unfused } = run(
          output.replace(
            /import ?\* ?as ([\w$]+) from ?.iterfuse\/babel\/runtime.;/,
            'const $1 = { format: 0 };',
          ),
        );
        expect(expected).to.deep.include(results);
        expect(unfused).to.deep.equal(Object.keys(results));
      });
    });

  for (const [setting, node, start] of [
    ['the polyfill', process.execPath, "import 'iterfuse/polyfill';"],
    ['natives', nodeBinary('24'), 'export {};'],
  ]) {
    describe(`over ${setting}`, () => {
      before(function () {
        if (!node && !process.env.CI) this.skip();
      });

      it('gives way to a method that is replaced, before or after its first run', () => {
        const code = `${start} PRELUDE
          const runs = [
            () => [1, 2, 3].values().map((n) => -n).take(2).toArray(),
            () => [...new Set([1, 2]).values().map((n) => -n)],
            () => Array.from(new Set([1, 2]).keys().map((n) => -n)),
            () => [0, ...new Set([1, 2]).keys().map((n) => -n)],
          ];
          const [shared, proto] = [Iterator.prototype, Object.getPrototypeOf];
          const helpers = proto(shared.map.call([].keys(), String));
          const places = [[helpers, 'next'], [helpers, 'return'], [helpers, 'take'], [shared, 'map'], [shared, 'take'], [shared, 'toArray'],
            [shared, Symbol.iterator], [Array, 'from'], [Array.prototype, 'values'], [Array.prototype, Symbol.iterator],
            [proto([].keys()), 'next'], [proto([].keys()), 'return'], [proto(new Set().keys()), 'next']];
          function countCalls([target, key]) {
            const own = Object.getOwnPropertyDescriptor(target, key), original = target[key] ?? (() => ({}));
            let calls = 0;
            // As a spy does, it copies the properties of the original.
            const spy = Object.defineProperties({ spy() { return calls++, original.apply(this, arguments); } }.spy, Object.getOwnPropertyDescriptors(original));
            target[key] = spy;
            const results = runs.map((run) => run());
            own ? Object.defineProperty(target, key, own) : delete target[key];
            return [calls, results];
          }
          const before = places.map(countCalls);
          runs.forEach((run) => run());
          print(...before, ...places.map(countCalls));`;
        for (const [calls, results] of printedBy({ 'replaced.mjs': code }, { node })) {
          expect(calls).to.be.above(0);
          expect(results).to.deep.equal([
            [-1, -2],
            [-1, -2],
            [-1, -2],
            [0, -1, -2],
          ]);
        }
      });

      it('gives way to an override, and keeps to the next that it first found', () => {
        const code = `${start} PRELUDE
          class Own extends Iterator { some() { return 'overridden'; } }
          const some = (iterator, fn = (n) => n > 2) => outcomeOf(() => ({ values: () => iterator }).values().some(fn));
          const [changing, watched] = [[1, 2, 3].values(), [1, 2, 3].values()];
          let reads = 0;
          Object.defineProperty(watched, 'next', { get: () => (reads++, changing.__proto__.next) });
          print(
            some(new Own()), some(Object.assign([1].values(), { some: () => 'own' })), some(watched), reads,
            some(Object.assign([3].values(), { return: 1 })).startsWith('TypeError'),
            some(changing, (n) => ((changing.next = null), n > 2)),
          );`;
        expect(printedBy({ 'override.mjs': code }, { node })).to.deep.equal([
          'overridden',
          'own',
          true,
          1,
          true,
          true,
        ]);
      });

      it('has the words of the errors that users meet', () => {
        const code = `${start} PRELUDE
          const rows = [1], add = (a, b) => a + b, none = undefined, state = { plain: {}, broken: { values: () => Object.assign([1].keys(), { some: 1 }) } };
          print(...[
            () => [].values().reduce(add),
            () => rows.values().flatMap(String).toArray(),
            () => rows.values().map(add).take(none).toArray(),
            () => rows.values().some(none),
            () => state.broken.values().some(add),
            () => state.plain.values().some(add),
            () => state.missing.values().some(add),
            function () { return this.plain.map(add).toArray(); }.bind(state),
          ].map(outcomeOf));`;
        for (const outcome of printedBy({ 'errors.mjs': code }, { node }))
          expect(outcome).to.match(/^(Type|Range)Error/);
      });
    });
  }

  it('runs as written on a runtime of an earlier revision', () => {
    const main = pathOf('fused/on-earlier-runtime.mjs');
    write(
      main,
      readFileSync(everyFused, 'utf8').replace(
        /import \* as (_iterfuse\w*) from .*?;/,
        'const $1 = { format: 1 };',
      ),
    );
    const { results, unfused } = runNode([main]);
    expect(unfused).to.deep.equal(Object.keys(results));
  });

  it('keeps to the add and set that it first found, and defines what an assignment would not', () => {
    const code = `import { map } from 'iterfuse'; PRELUDE
      const [{ add }, { set }] = [Set.prototype, Map.prototype];
      const items = new Set(map([1, 2], (n) => ((Set.prototype.add = null), n)));
      Set.prototype.add = add;
      const pairs = new Map(map([1, 2], (n) => ((Map.prototype.set = null), [n, -n])));
      Map.prototype.set = set;
      Object.defineProperty(Object.prototype, 'trap', { set() { throw new Error('assigned'); } });
      print([...items], [...pairs], Object.entries(Object.fromEntries(map(['trap', '__proto__', 'a'], (key) => [key, 1]))));`;
    expect(printedBy({ 'collections.mjs': code })).to.deep.equal([
      [1, 2],
      [
        [1, -1],
        [2, -2],
      ],
      [
        ['trap', 1],
        ['__proto__', 1],
        ['a', 1],
      ],
    ]);
  });

  it('gives way to a Set that was replaced before the runtime loaded, and to a range that a test has kept', () => {
    const code = `globalThis.Set = class extends Set { constructor(items) { super(items); this.tag = String(items); } };
      const lib = require('iterfuse'); PRELUDE
      const { range } = lib;
      let kept;
      lib.range = (...args) => (kept = range(...args));
      print(new Set(lib.map([1], String)).tag, lib.toArray(lib.map(lib.range(0, 4), (n) => [n, kept.next().value])));`;
    expect(printedBy({ 'replaced.cjs': code })).to.deep.equal([
      '[object Iterator Helper]',
      [
        [0, 1],
        [2, 3],
      ],
    ]);
  });

  it('closes its source once under a for…of that is lowered to ES5', () => {
    const code = `import { flatMap, map } from 'iterfuse'; PRELUDE
      let closes = 0;
      const source = (fails) => ({ next: () => ({ value: 1 }), return() { closes++; if (fails) throw 'closing'; return {}; } });
      print(outcomeOf(() => { for (const n of map(source(), (n, i) => { if (i) throw 'callback'; })); }), closes,
        outcomeOf(() => { for (const n of flatMap(source(), source)) break; }), closes);`;
    const presets = [['@babel/preset-env', { targets: 'ie 11' }]];
    expect(printedBy({ 'lowered.cjs': code }, { presets, sourceType: 'module' })).to.deep.equal([
      'callback',
      1,
      'closing',
      3,
    ]);
  });

  it("writes a loop's body once", () => {
    const { code } = transform('for (const n of rows.values().flatMap(fn).chunks(2)) theBody(n);');
    expect([code.includes('_loop'), code.split('theBody').length]).to.deep.equal([true, 2]);
  });

  it('calls the argument that turns out to be the callback', () => {
    const code = `import { toArray } from 'iterfuse'; PRELUDE
      const collect = (first) => toArray([1], first, (n) => 'second');
      print(collect([0]), collect((n) => 'first'));`;
    expect(printedBy({ 'callback.mjs': code })).to.deep.equal([['second'], ['first']]);
  });

  it('passes an index to each callback that could see it', () => {
    const code = `import { map, toArray } from 'iterfuse'; PRELUDE
      let changed = (n) => n, late;
      changed = late = (n, index) => index;
      const { length: picked } = { length: late };
      function declared(n, index = -1) { return index; }
      print(toArray(map('ab', changed)), toArray(map('ab', late)), toArray(map('ab', picked)), toArray(map('ab', declared)),
        toArray(map('ab', function (n) { return eval('argu' + 'ments')[1]; })));`;
    expect(printedBy({ 'index.mjs': code })).to.deep.equal(Array(5).fill([0, 1]));
  });

  it('calls the functions that a test has put in their place', () => {
    const code = `const lib = require('iterfuse'); PRELUDE
      const runs = [() => lib.some([1], Boolean), () => lib.chain([1]).map(String).count()];
      const before = runs.map(outcomeOf);
      lib.some = function () { return this === lib; };
      Object.getPrototypeOf(lib.chain([])).count = () => 'replaced';
      print(before, runs.map(outcomeOf));`;
    expect(printedBy({ 'mocked.cjs': code })).to.deep.equal([
      [true, 1],
      [true, 'replaced'],
    ]);
  });

  it("runs another library's chain in the order written, with its own this", () => {
    const code = `import { Readable } from 'node:stream'; PRELUDE
      const log = [], note = (entry) => (log.push(entry), entry);
      const query = { filter() { note('filter'); return this; }, take(n) { note('take'); return this; }, toArray() { return this === query; } };
      print(query.filter(() => {}).take(note(2)).toArray(), log, await Readable.from([1, 2, 3]).map((n) => -n).take(2).toArray());`;
    expect(printedBy({ 'foreign.mjs': code })).to.deep.equal([true, ['filter', 2, 'take'], [-1, -2]]);
  });

  it('keeps its own names, whatever they are, and chains inside chains', () => {
    const code = `import 'iterfuse/polyfill'; import { map as item, toArray as source, some as count } from 'iterfuse'; PRELUDE
      const _loop = [[1, 2], [3]], _iterfuse = 2, argument = _loop, rank = { values: () => _loop.values() };
      class Rows { static found = argument.values().some((row) => count(row, (n) => n > _iterfuse)); }
      const named = (rows = rank.values().map(function () { return arguments.length; }).toArray()) => rows;
      print(source(item(_loop, (row) => source(item(row, (n) => -n)).values().reduce((a, b) => a + b))), Rows.found, named());`;
    expect(printedBy({ 'names.mjs': code })).to.deep.equal([[-3, -3], true, [2, 2]]);
  });

  it("may be joined with another file's output", () => {
    const chains = ['[1, 2].values().map((n) => -n).toArray()', '[1, 2].values().some((n) => n > 1)'];
    for (const [end, load] of [
      ['mjs', "import 'iterfuse/polyfill';"],
      ['cjs', "require('iterfuse/polyfill');"],
    ]) {
      const outputs = [...chains, chains[0]].map(
        (chain, i) => transform(`${load} all.push(${chain});`, { filename: pathOf(`${i}.${end}`) }).code,
      );
      write(
        pathOf(`joined.${end}`),
        `const all = []; ${outputs.join('\n')} console.log(JSON.stringify(all));`,
      );
      expect(runNode([pathOf(`joined.${end}`)])).to.deep.equal([[-1, -2], true, [-1, -2]]);
    }
  });

  it('reads a variable that a method changes only after that method has run', () => {
    const code = `export {}; PRELUDE
      function run() {
        let limit = 1;
        const query = { filter() { limit = 2; return this; }, take: (n) => ({ toArray: () => n }) };
        return query.filter(() => {}).take(limit).toArray();
      }
      print(run());`;
    expect(printedBy({ 'changed.mjs': code })).to.deep.equal([2]);
  });

  it('may be TypeScript with JSX', () => {
    const code = `import 'iterfuse/polyfill'; import { map, toArray, type Source } from 'iterfuse'; PRELUDE
      const React = { createElement: (tag: string, _props: unknown, ...children: unknown[]) => [tag, ...children] };
      const ids: Source<number> = [1, 2], byId = new Map([[1, 'a']]);
      print(<ul>{toArray<unknown>(map(ids!, (id: number) => <li>{id}</li>) as Source<unknown>)}</ul>,
        [...((byId.values() satisfies object).map<string>((name) => name + name) as Iterable<string>)], (byId.keys!)().some(Boolean));`;
    const presets = ['@babel/preset-typescript', '@babel/preset-react'];
    expect(printedBy({ 'list.tsx': code }, { presets })).to.deep.equal([
      [
        'ul',
        [
          ['li', 1],
          ['li', 2],
        ],
      ],
      ['aa'],
      true,
    ]);
    const required = `import lib = require('iterfuse'); PRELUDE print(lib.some([1], Boolean));`;
    const plugins = ['@babel/plugin-transform-modules-commonjs'];
    expect(printedBy({ 'required.cts': required }, { presets, plugins })).to.deep.equal([true]);
  });

  it('may be called through a circular import before its file has run', () => {
    const files = (end) => ({
      [`first.${end}`]: `import { some } from 'iterfuse'; import { early } from './second.${end}'; PRELUDE
        export function run() { return some([1], (n) => n > 0); }
        print(early, run());`,
      [`second.${end}`]: `import { run } from './first.${end}'; export const early = run();`,
    });
    expect(printedBy(files('mjs'))).to.deep.equal([true, true]);
    expect(
      printedBy(files('cjs'), {
        presets: [['@babel/preset-env', { targets: 'ie 11' }]],
        sourceType: 'module',
      }),
    ).to.deep.equal([true, true]);
  });

  it('throws on a failed write in a sloppy file, also if a bundler has dropped the directives', () => {
    const code = `const { toArray } = require('iterfuse'); PRELUDE
      print(outcomeOf(() => toArray([1], Object.freeze([0]), (n) => n)).split(':')[0], (function () { return !this; })());`;
    expect(printedBy({ 'sloppy.cjs': code })).to.deep.equal(['TypeError', false]);
    const path = pathOf('fused/sloppy.cjs');
    write(path, readFileSync(path, 'utf8').replace("'use strict';", ''));
    expect(runNode([path])).to.deep.equal(['TypeError', false]);
  });

  it('has a pipeline and a compiled one close their input as the plain ones do', () => {
    const code = `import * as lib from 'iterfuse'; import { compile } from 'iterfuse/compile'; import { some, map } from 'iterfuse/ops'; PRELUDE
      const fail = () => ({}).missing(), run = lib['pi' + 'pe'];
      print(...[lib.pipeline(some(fail)), compile(some(fail))].map((last) => {
        let closes = 0;
        outcomeOf(() => run([1], () => ({ next: () => ({}), return: () => ({ closes: closes++ }) }), last));
        return [closes, last.name, 'prototype' in last];
      }), outcomeOf(() => lib.pipeline(map(new Set(), fail), some(fail))).includes('takes no source'));`;
    expect(printedBy({ 'stages.mjs': code })).to.deep.equal([[2, '', false], [1, 'compiled', true], true]);
  });
});
