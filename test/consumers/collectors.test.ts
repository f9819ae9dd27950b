import { expect } from 'chai';
import { everyCollector, findCollector, someCollector } from '../../src/async/consumers/searches.js';
import { consume } from '../../src/consumers/internal/consume.js';
import * as lib from '../../src/index.js';
import { spy } from '../support/spy.js';

describe('a collector that stops early', () => {
  const collectors = { some: someCollector, every: everyCollector, find: findCollector };
  for (const [name, makeCollector] of Object.entries(collectors)) {
    it(`reads and closes as the loop of ${name} does`, () => {
      for (const fn of [(n) => n > 2, (n) => n < 3, () => false, () => true]) {
        const [collected, looped] = [spy(), spy()];
        expect(consume(collected, name, makeCollector, fn)).to.equal(lib[name](looped, fn));
        expect(collected.log).to.deep.equal(looped.log);
      }
    });
  }
});
