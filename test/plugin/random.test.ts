import { expect } from 'chai';
import fc from 'fast-check';
import { nodeBinary } from '../engines/engines.js';
import { seeded } from '../support/random-stages.js';
import { namedPlans, plans, toModule, toPrograms } from './random-programs.js';
import { build, runNode } from './transform.js';

const withoutNatives = `data:text/javascript,import { removeNativeHelpers } from '${new URL('../support/remove-native-helpers.js', import.meta.url)}'; removeNativeHelpers();`;

/** The last figure is the share of the programs, at least, in which a loop must have run. */
const settings = [
  ['the polyfill', process.execPath, [withoutNatives, 'iterfuse/polyfill'], 0.2],
  ['polyfill/standard', process.execPath, [withoutNatives, 'iterfuse/polyfill/standard'], 0.2],
  ['neither natives nor the polyfill', process.execPath, [withoutNatives], 0.1],
  ['the natives of Node 22', nodeBinary('22'), [], 0.15],
  ['the natives of Node 24', nodeBinary('24'), [], 0.15],
  ['the natives of Node 24 and the polyfill', nodeBinary('24'), ['iterfuse/polyfill'], 0.2],
];

function testPrograms(arbitrary, file, countInCi) {
  // Building the programs is slow, so a run by hand takes only the first quarter of them.
  const count = Number(
    process.env.RUNS ?? (process.env.CI || process.env.NODE_V8_COVERAGE ? countInCi : countInCi / 4),
  );
  let programs, plain, fused, fusedAsText;
  before(() => {
    programs = toPrograms(
      fc.sample(arbitrary, { seed: Number(process.env.SEED ?? seeded.seed), numRuns: count }),
    );
    [plain, fused, fusedAsText] = [{ isPlain: true }, {}, { asText: true }].map((options) =>
      build({ [file]: toModule(programs) }, options),
    );
  });

  it('as the entries for other tools rewrite them', () => {
    const [expected, actual] = [fused, fusedAsText].map(({ main }) =>
      runNode(['--import', 'iterfuse/polyfill', main]),
    );
    programs.forEach((program, i) => expect(actual.traces[i], program).to.deep.equal(expected.traces[i]));
    expect(actual.loops).to.equal(expected.loops);
  });

  for (const [setting, node, imports, leastShare] of settings) {
    it(`over ${setting}`, function () {
      if (!node && !process.env.CI) this.skip();
      const [expected, actual] = [plain, fused].map(({ main }) =>
        runNode([...imports.flatMap((each) => ['--import', each]), main], node),
      );
      programs.forEach((program, i) => expect(actual.traces[i], program).to.deep.equal(expected.traces[i]));
      expect([expected.loops, actual.loops > count * leastShare], `${actual.loops} loops`).to.deep.equal([
        0,
        true,
      ]);
    });
  }
}

describe('random programs do the same with and without the plugin', function () {
  this.timeout(300_000);
  testPrograms(plans, 'random.mjs', 1200);
  describe('with named steps', () => testPrograms(namedPlans, 'random-named.mjs', 500));
});
