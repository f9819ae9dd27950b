import { expect } from 'chai';
import { nodeBinary } from '../engines/engines.js';
import { handedOut, projectWithTools, tool } from './project.js';

const comparisons = `
  ${handedOut}
  for (const name of Object.keys(handedOut())) {
    test(name + ' compares by its items', () => {
      expect(handedOut()[name]).toEqual([2, 4].values());
      expect(handedOut()[name]).toStrictEqual(handedOut([1, 2], (n) => n + n)[name]);
      expect(handedOut()[name]).not.toEqual([2, 5].values());
    });
  }
  test('the polyfill', () => expect([1, 2].values().filterMap((n) => n * 2)).toEqual([2, 4].values()));
  test('a snapshot shows no state', () => {
    expect(lib.map([1], String)).toMatchInlineSnapshot('Iterator {}');
  });`;

describe('test runners with no setting but the polyfill', () => {
  let project;
  before(() => {
    project = projectWithTools();
    // As docs/tools.md says.
    project.write('jest.config.js', `module.exports = { setupFiles: ['iterfuse/polyfill'] };`);
    project.write('setup.mjs', `import 'iterfuse/polyfill';`);
    project.write('vitest.config.mjs', `export default { test: { setupFiles: ['setup.mjs'] } };`);
  });

  const passesIn = (node, args) => JSON.parse(project.run(node, args)).numPassedTests;

  for (const environment of ['node', 'jsdom']) {
    it(`Jest compares helpers as it does built-in iterators, in its ${environment} environment`, () => {
      project.write(
        'jest.test.js',
        `const lib = require('iterfuse'), ops = require('iterfuse/ops');
        ${comparisons}`,
      );
      expect(
        passesIn(process.execPath, [tool('jest'), '--json', '--env', environment, 'jest.test']),
      ).to.equal(10);
    });
  }

  it("Jest's other realm gets no methods, and the functions serve it", () => {
    project.write(
      'realm.test.js',
      `require('iterfuse/polyfill');
      test('a Buffer', () => {
        expect(Array.from(Buffer.from([1, 2]).values().toArray([0]))).toEqual([1, 2]);
        expect(require('iterfuse').toArray(Buffer.from([1, 2]), [0])).toEqual([1]);
        expect(Iterator.prototype.toArray.call(Buffer.from([1, 2]).values(), [0])).toEqual([1]);
      });`,
    );
    expect(passesIn(nodeBinary('24'), [tool('jest'), '--json', 'realm.test'])).to.equal(1);
  });

  it('Vitest compares them likewise', () => {
    project.write(
      'vitest.spec.mjs',
      `import { expect, test } from 'vitest'; import * as lib from 'iterfuse'; import * as ops from 'iterfuse/ops';
      ${comparisons}`,
    );
    expect(passesIn(process.execPath, [tool('vitest'), 'run', '--reporter=json', 'vitest.spec'])).to.equal(
      10,
    );
  });

  it('jsdom must load before the polyfill where the engine has no Iterator', () => {
    const outcomeOf = (first, second) =>
      project.runModule(`await import('${first}'); await import('${second}');
        const { JSDOM } = await import('jsdom');
        try { new JSDOM('', { runScripts: 'outside-only' }); console.log('"works"'); }
        catch (error) { console.log(JSON.stringify(error.name)); }`);
    expect(outcomeOf('jsdom', 'iterfuse/polyfill')).to.equal('works');
    expect(outcomeOf('iterfuse/polyfill', 'jsdom')).to.equal(
      'Iterator' in globalThis ? 'works' : 'ReferenceError',
    );
  });
});
