// Usage: npm run bench:compare -- commit [--suite core|methods|forms|steps|lengths|jobs|async]
//          [--engine node24,bun,...] [--only functions] [--rounds 6]
// Times this build and the build of `commit`, alternating between them in one process.
import { equal } from 'node:assert/strict';
import { checkOut } from './checkout.js';
import { geometricMean } from './core/report.js';
import { prepareComparison } from './launch.js';
import { fail, readOptions } from './options.js';
import { formatRatio, markdownTable } from './table.js';

const { suite, chosen, only, rounds, positionals } = readOptions({ rounds: '6' });
if (positionals.length !== 1) fail('Name the commit to compare with.');
const other = checkOut(positionals[0]);

const { contenders } = await import(`./${suite}/report.js`);
const compared = {
  core: ['functions', 'polyfill-aside', 'compile', 'babel'],
  methods: ['babel'],
  forms: ['babel'],
  steps: ['babel'],
  lengths: ['functions', 'babel'],
  jobs: ['functions'],
  async: ['functions'],
};
const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
};

/** Returns an object for each round, which maps each workload to this build's time divided by the other build's. */
async function ratiosOf(engine, contender) {
  // The build that loads first can have an advantage, so the load order alternates between rounds.
  const runs = [false, true].map((isSwapped) =>
    prepareComparison(engine, suite, contender, contenders[contender] ?? {}, other, isSwapped),
  );
  const ratios = [];
  for (let round = 0; round < rounds; round++) {
    const { ours, theirs } = await runs[round % 2]();
    const entries = Object.keys(ours).map((name) => {
      equal(ours[name].result, theirs[name].result, `the results of ${name} differ`);
      return [name, ours[name].ns / theirs[name].ns];
    });
    ratios.push(Object.fromEntries(entries));
  }
  return ratios;
}

let names;
const rows = [];
for (const engine of chosen) {
  for (const contender of only ?? compared[suite]) {
    console.error(`${engine.label}: ${contender}`);
    const ratios = await ratiosOf(engine, contender);
    names = Object.keys(ratios[0]);
    const means = ratios.map((row) => geometricMean(row, suite === 'core' ? undefined : names));
    rows.push([
      `${engine.label}, ${contender}`,
      ...names.map((name) => formatRatio(median(ratios.map((row) => row[name])))),
      formatRatio(median(means)),
      `${formatRatio(Math.min(...means))} to ${formatRatio(Math.max(...means))}`,
    ]);
  }
}
console.log(markdownTable([`time ÷ ${positionals[0]}'s`, ...names, 'mean', 'by round'], rows));
