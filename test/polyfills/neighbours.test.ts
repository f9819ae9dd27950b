import { createRequire } from 'node:module';
import { transformSync } from '@babel/core';
import { expect } from 'chai';
import ts from 'ts5';
import { createRealm, loadInRealm } from '../support/realm.js';

const polyfill = 'polyfills/entries/polyfill.ts';
const coreJs = 'core-js/actual/iterator/index.js';

function rememberMethods() {
  const list = () => [
    ['Iterator', Iterator],
    ...[Iterator, Iterator.prototype].flatMap((home) =>
      Object.getOwnPropertyNames(home).map((name) => [name, home[name]]),
    ),
  ];
  const before = list();
  globalThis.replaced = () =>
    before
      .filter(([name, value]) => !list().some((now) => now[0] === name && now[1] === value))
      .map(([name]) => name);
}

describe('the polyfill', () => {
  const orders = [
    ['after core-js', coreJs, polyfill, ['toArray']],
    ['before core-js', polyfill, coreJs, []],
    ['from two copies', polyfill, polyfill, ['filterMap', 'slice', 'toArray']],
  ];
  for (const [order, first, second, replaced] of orders) {
    it(`${order} works, and keeps the standard methods`, () => {
      const realm = loadInRealm(first);
      realm.run(rememberMethods);
      expect(realm.load(second).run('replaced()')).to.deep.equal(replaced);
      expect(
        realm.run('[1, 2, 3].values().map((n) => -n).filterMap(String).drop(1).slice(-1).toArray([0, 0])'),
      ).to.deep.equal(['-3', 0]);
    });
  }

  const program =
    'function* count(log) { try { for (var n = 0; ; n++) yield n; } finally { log.push("closed"); } }';
  const lowered = {
    Babel: transformSync(program, {
      presets: [['@babel/preset-env', { targets: 'ie 11' }]],
      sourceType: 'script',
    }).code,
    'TypeScript 5': ts.transpile(program, { target: ts.ScriptTarget.ES5, downlevelIteration: true }),
  };
  for (const [compiler, code] of Object.entries(lowered)) {
    it(`serves generators lowered to ES5 by ${compiler}`, () => {
      expect(code).not.to.include('function*');
      const realm = loadInRealm(polyfill);
      realm.run(`${code}; var log = [];`);
      expect(realm.run('[count(log).filterMap(String).slice(1, 3).toArray(), log]')).to.deep.equal([
        ['1', '2'],
        ['closed'],
      ]);
    });

    it(`is not needed for the functions to read those of ${compiler}`, () => {
      const realm = createRealm().load('src/index.ts');
      expect(realm.run(`${code}; var log = []; [entry.toArray(count(log), [9, 9]), log]`)).to.deep.equal([
        [0, 1],
        ['closed'],
      ]);
    });
  }
});

describe('the built ESM and CommonJS copies', () => {
  it('mix in one chain, and close through each other', async () => {
    const require = createRequire(import.meta.url);
    const [esm, cjs, cjsOps] = [await import('iterfuse'), require('iterfuse'), require('iterfuse/ops')];
    const { compile } = await import('iterfuse/compile');
    expect(esm.map).not.to.equal(cjs.map);
    let closes = 0;
    const source = { next: () => ({ value: 2 }), return: () => ({ value: closes++ }) };
    const mixed = esm
      .chain(
        cjs.filterMap(
          esm.map(source, (n, i) => n * i),
          (n) => n || undefined,
        ),
      )
      .slice(1);
    expect([compile(cjsOps.take(2), cjsOps.toArray())(mixed), closes]).to.deep.equal([[4, 6], 1]);
  });
});
