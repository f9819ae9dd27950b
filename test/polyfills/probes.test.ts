// Plants each engine's fault in an otherwise sound realm, and shows that just that method is mended.
import { expect } from 'chai';
import { loadInRealm } from '../support/realm.js';

const checksArguments = [
  'map',
  'filter',
  'take',
  'drop',
  'flatMap',
  'chunks',
  'windows',
  'reduce',
  'forEach',
  'some',
  'every',
  'find',
  'includes',
  'join',
];
const goodArgument = (name) => (/take|drop|chunks|windows/.test(name) ? '1' : 'Array');

// `sound` is the method being replaced. `shows` is true while the fault is there.
const faults = [
  ...checksArguments.flatMap((name) => [
    {
      name,
      fault: 'leaves the source open on a bad argument',
      plant: 'function (...args) { return sound.apply({ next: this.next }, args); }',
      shows: `{ let closed = false; try { Iterator.prototype.${name}.call({ return: () => (closed = true) }, Symbol(), Symbol()); } catch {} !closed }`,
    },
    {
      name,
      fault: 'lets the closing error win',
      plant: `function (...args) {
        let isClosing = false;
        try { return sound.apply({ next: this.next, return: () => ({ done: (isClosing = true) }) }, args); }
        finally { if (isClosing) this.return?.(); }
      }`,
      shows: `try { Iterator.prototype.${name}.call({ return() { throw 'closing'; } }, Symbol(), Symbol()); } catch (error) { error === 'closing' }`,
    },
  ]),
  ...[...checksArguments, 'toArray'].map((name) => ({
    name,
    fault: 'accepts a next that is not callable',
    plant: 'function (...args) { return sound.apply(this.next === null ? [0].values() : this, args); }',
    shows: `try { Iterator.prototype.${name}.call({ next: null }, ${goodArgument(name)})?.next?.(); true } catch { false }`,
  })),
  {
    name: 'reduce',
    fault: 'takes an undefined initial value for none',
    plant:
      'function (fn, initial) { return initial === undefined ? sound.call(this, fn) : sound.call(this, fn, initial); }',
    shows: '[1].values().reduce(() => 2, undefined) === 1',
  },
  {
    name: 'from',
    fault: 'cannot close a wrapper whose return is null',
    plant: '(source) => Object.assign(sound(source), { return: () => source.return() })',
    shows: 'try { !Iterator.from({ return: null }).return() } catch { true }',
  },
  {
    name: 'concat',
    fault: 'closes a source whose next failed',
    plant: `(source) => { const helper = sound(source); return { next() { try { return helper.next(); } catch (error) { source[Symbol.iterator]().return(); throw error; } } }; }`,
    shows: `{ let closed = false; try { Iterator.concat(Object.assign([].keys(), { next: Symbol.keyFor, return: () => (closed = true) })).next(); } catch {} closed }`,
  },
  ...['undefined', 'null'].map((missing) => ({
    name: 'flatMap',
    fault: `cannot leave early when return is ${missing}`,
    plant: `function (fn) { const helper = sound.call(this, fn); if (this.return === ${missing}) helper.return = () => this.return(); return helper; }`,
    shows: `try { !Object.assign([1].values(), { return: ${missing} }).flatMap((n) => [n]).find(Boolean) } catch { true }`,
  })),
  {
    name: 'reduce',
    fault: 'closes an empty source',
    plant: `function (...args) {
      try { return sound.apply(this, args); } catch (error) { if (/empty|initial/.test(error.message)) this.return(); throw error; }
    }`,
    shows: `{ let closed = false; try { Object.assign([].keys(), { return: () => (closed = true) }).reduce(Array); } catch {} closed }`,
  },
  ...['undefined', 'null'].flatMap((missing) => {
    const source = `Object.assign([1, 2].values(), { return: ${missing} })`;
    const lazy = {
      from: ['first', `Iterator.from({ next: () => ({}), return: ${missing} })`],
      concat: ['first', `Iterator.concat(${source})`],
      zip: ['first[Symbol.iterator]().next().value', `Iterator.zip([${source}])`],
      zipKeyed: ['Object.values(first)[0]', `Iterator.zipKeyed({ source: ${source} })`],
    };
    for (const name of ['map', 'filter', 'take', 'drop', 'flatMap', 'chunks', 'windows'])
      lazy[name] = ['this', `${source}.${name}(${goodArgument(name)})`];
    const consumers = { some: 'Array', every: 'isNaN', find: 'Array', includes: '1' };
    return [
      ...Object.entries(lazy).flatMap(([name, [itsSource, call]]) =>
        [false, true].map((isRead) => ({
          name,
          fault: `cannot be closed ${isRead ? 'after' : 'before'} a read when return is ${missing}`,
          plant: `function (first, ...rest) {
            const helper = sound.call(this, first, ...rest), isFaulty = ${itsSource}.return === ${missing};
            let isRead = false;
            return { next: () => ((isRead = true), helper.next()), return: () => (isFaulty && isRead === ${isRead} ? ${missing}() : helper.return()) };
          }`,
          shows: `try { const helper = ${call}; ${isRead} && helper.next(); !helper.return() } catch { true }`,
        })),
      ),
      ...Object.entries(consumers).map(([name, argument]) => ({
        name,
        fault: `cannot stop early when return is ${missing}`,
        plant: `function (...args) {
          return sound.apply(this.return === ${missing} ? { next: () => this.next(), return: () => this.return() } : this, args);
        }`,
        shows: `try { ${source}.${name}(${argument}); false } catch { true }`,
      })),
    ];
  }),
];

describe('the probes', () => {
  for (const { name, fault, plant, shows } of faults) {
    it(`mend a ${name} that ${fault}`, () => {
      const realm = loadInRealm('polyfills/entries/standard.ts');
      const home = /^(from|concat|zip|zipKeyed)$/.test(name) ? 'Iterator' : 'Iterator.prototype';
      realm.run(`{ const sound = ${home}.${name}; ${home}.${name} = ${plant}; }`);
      expect(realm.run(shows)).to.equal(true);
      expect(
        realm.load('polyfills/entries/install.ts').run('entry.install({ extensions: false }).installed'),
      ).to.deep.equal([name]);
      expect(realm.run(shows)).to.equal(false);
    });
  }

  it('keep a take that only lacks the check for 2^53', () => {
    const realm = loadInRealm('polyfills/entries/standard.ts');
    realm.run(
      '{ const { take } = Iterator.prototype; Iterator.prototype.take = function (n) { return take.call(this, n > 1e15 ? Infinity : n); }; }',
    );
    expect(
      realm.load('polyfills/entries/install.ts').run('entry.install({ extensions: false }).installed'),
    ).to.deep.equal([]);
  });
});
