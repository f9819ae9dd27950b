// Usage: npm run bench -- [--engine node|node24|bun] [--rounds 5] [--chart file.svg]
import { existsSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bunBinary, execute, nodeBinary } from '../test/engines/engines.js';
import { chart } from './chart.js';
import { contenders } from './contenders.js';
import { ratios, table } from './report.js';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

function fail(message) {
  console.error(message);
  process.exit(2);
}

const { values: options } = parseArgs({
  options: {
    engine: { type: 'string', default: 'node' },
    rounds: { type: 'string', default: '5' },
    chart: { type: 'string' },
  },
});
const binary = { node: process.execPath, node24: nodeBinary('24'), bun: bunBinary }[options.engine];
if (!binary) fail('--engine is node, node24 or bun. The last two need: npm ci --prefix test/engines');
if (!(options.rounds >= 1)) fail('--rounds is at least 1.');
if (!existsSync(pathOf('node_modules'))) execute('npm', ['ci', '--prefix', pathOf('.')]);

// A whole process can be slow on a busy machine, so the contenders take turns and each keeps its best.
const times = {};
for (let round = 1; round <= options.rounds; round++) {
  console.error(`round ${round} of ${options.rounds}`);
  for (const name of Object.keys(contenders)) {
    for (const [workload, ns] of Object.entries(JSON.parse(execute(binary, [pathOf('measure.js'), name])))) {
      times[name] ??= {};
      times[name][workload] = Math.min(times[name][workload] ?? Infinity, ns);
    }
  }
}

const engine = `${options.engine === 'bun' ? 'Bun' : 'Node'} ${execute(binary, ['--version']).trim().replace('v', '')}`;
console.log(`### ${engine}\n\n${table(times)}\n\n${ratios(times)}`);
if (options.chart) writeFileSync(options.chart, chart(engine, times));
