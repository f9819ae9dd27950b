// The ES5 builds, in a realm that lacks what came later.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { createRealm } from '../support/realm.js';

const es5Globals =
  `Object Function Array String Boolean Number Math Date RegExp JSON Error EvalError RangeError
  ReferenceError SyntaxError TypeError URIError NaN Infinity undefined eval parseInt parseFloat isNaN isFinite
  decodeURI decodeURIComponent encodeURI encodeURIComponent __name`.split(/\s+/);

const laterGlobals = createRealm()
  .run('Object.getOwnPropertyNames(this)')
  .filter((name) => !es5Globals.includes(name));

const jobs = {
  'dist/iterfuse.min.js':
    'iterfuse.toArray(iterfuse.slice(iterfuse.filterMap([1, 2, 3], String), -2), [0, 0])',
  'dist/polyfill.legacy.min.js': 'Iterator.from([1, 2, 3]).filterMap(String).slice(-2).toArray([0, 0])',
};

for (const [path, job] of Object.entries(jobs)) {
  describe(path, () => {
    function runWithout(names) {
      const realm = createRealm();
      for (const name of names) realm.run(`delete this.${name}`);
      realm.run(`${readFileSync(path, 'utf8')}; undefined`);
      return realm.run(job);
    }

    it('works without each global that ES5 lacks', () => {
      expect(laterGlobals).to.include.members(['Int8Array', 'Symbol', 'WeakMap', 'globalThis']);
      for (const name of laterGlobals) expect(runWithout([name]), name).to.deep.equal(['2', '3']);
    });

    it('works without all of them', () => {
      expect(runWithout(laterGlobals)).to.deep.equal(['2', '3']);
    });
  });
}
