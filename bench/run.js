// Usage: npm run bench -- [--suite core|methods|forms|steps|lengths|jobs|async] [--engine node24,bun,...]
//          [--only functions,lodash] [--rounds 5] [--chart file.svg]
import { equal } from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { chart } from './core/chart.js';
import { prepare } from './launch.js';
import { readOptions } from './options.js';

const options = readOptions({ rounds: '5' });
const { contenders, report, overview } = await import(`./${options.suite}/report.js`);

/**
 * Times each contender, which is one implementation of the suite's workloads. Returns `times[contender][workload]` in
 * nanoseconds per input item. All results must equal those of the first contender.
 */
async function timesOn(engine) {
  const runs = Object.entries(contenders)
    .filter(
      ([name, { isNative }]) => (options.only?.includes(name) ?? true) && (engine.hasHelpers || !isNative),
    )
    .map(([name, traits]) => [name, prepare(engine, options.suite, name, traits)]);
  const [times, results] = [{}, {}];
  // A whole process can be slow on a busy machine, so the contenders take turns, and each keeps its best time.
  for (let round = 1; round <= options.rounds; round++) {
    console.error(`${engine.label}: round ${round} of ${options.rounds}`);
    for (const [name, run] of runs) {
      for (const [workload, { ns, result }] of Object.entries(await run())) {
        equal(result, (results[workload] ??= result), `${name} has a wrong result for ${workload}`);
        times[name] ??= {};
        times[name][workload] = Math.min(times[name][workload] ?? Infinity, ns);
      }
    }
  }
  return times;
}

const timesByEngine = {};
for (const engine of options.chosen) {
  const times = (timesByEngine[engine.label] = await timesOn(engine));
  console.log(`### ${engine.label}\n\n${report(times)}\n`);
}
if (overview) console.log(overview(timesByEngine));
if (options.chart) writeFileSync(options.chart, chart(...Object.entries(timesByEngine)[0]));
