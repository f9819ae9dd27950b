// Runs suite.js on every engine. A missing engine is named, and in CI it fails the run.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import { browsers } from './browsers.js';
import { engines, execute, nodeBinary } from './engines.js';
import { pages, runPage } from './pages.js';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const read = (file) => readFileSync(pathOf(file), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'iterfuse-engines-'));

function runFile({ binary, args = [] }, text) {
  const path = join(folder, 'script.js');
  writeFileSync(path, text);
  return execute(binary, [...args, path]);
}

function runScript({ lacks = {}, ...engine }, parts) {
  const start = `var check = createChecks(), keysBefore = ownKeysOfObjectPrototype(), lacks = ${JSON.stringify(lacks)};`;
  const end =
    "(typeof print === 'function' && typeof Deno === 'undefined' ? print : console.log)(check.report());";
  return runFile(engine, [read('suite.js'), start, ...parts, end].join('\n'));
}

const functions = [read('../../dist/iterfuse.min.js'), 'testFunctions(check, iterfuse);'];
const polyfill = [read('../../dist/polyfill.legacy.min.js'), 'testPolyfill(check, keysBefore, lacks);'];
const addAsyncIterator =
  "if (!Symbol.asyncIterator) Symbol.asyncIterator = Symbol.for('Symbol.asyncIterator');";
const randomChains = [read('random-chains.js'), 'testRandomChains(check, iterfuse, lacks);'];

const runs = engines.flatMap((engine) => [
  { ...engine, what: 'functions', run: () => runScript(engine, functions) },
  {
    ...engine,
    what: 'polyfill, then functions',
    run: () => runScript(engine, [...polyfill, ...functions, ...randomChains]),
  },
  {
    ...engine,
    what: 'functions, after Symbol.asyncIterator is added',
    run: () => runScript(engine, [polyfill[0], addAsyncIterator, ...functions]),
  },
]);
for (const version of ['22', '26']) {
  const engine = { name: `Node ${version}`, binary: nodeBinary(version) };
  const parts = [
    read('natives.js'),
    'const before = snapshotNatives();',
    `require(${JSON.stringify(pathOf('../../dist/cjs/polyfill.js'))});`,
    `nativeChecks['${engine.name}'](check, before);`,
  ];
  runs.push({ ...engine, what: 'native helpers', run: () => runScript(engine, parts) });
}
const asyncSuite = buildSync({ entryPoints: [pathOf('async-suite.js')], bundle: true, write: false })
  .outputFiles[0].text;
const lowered = transformSync(asyncSuite, {
  presets: [['@babel/preset-env', { targets: 'ie 11' }]],
  sourceType: 'script',
  compact: true,
}).code;
const asyncRuns = [
  ["async, with Babel's for await", lowered, /^(Hermes|Node 8|Node 24)$/],
  ['async', asyncSuite, /^(Node 2\d|Bun|Deno|JavaScriptCore)/],
];
for (const [what, script, names] of asyncRuns) {
  for (const engine of engines.filter(({ name }) => names.test(name)))
    runs.push({ ...engine, what, run: () => runFile(engine, script) });
}
for (const browser of browsers)
  for (const what of pages) runs.push({ ...browser, what, run: () => runPage(browser.open, what) });

async function reportOf(run) {
  try {
    const output = await run();
    const report = /^REPORT (.*)$/m.exec(output);
    return report ? JSON.parse(report[1]) : { failures: [`no report in: ${output}`] };
  } catch (error) {
    return { failures: [`${error.message}\n${error.stdout ?? ''}`.slice(-1000)] };
  }
}

const tally = { passed: 0, failed: 0, skipped: 0 };
// An argument chooses the engines whose names start with it.
for (const { name, what, binary, run } of runs.filter((each) =>
  each.name.startsWith(process.argv[2] ?? ''),
)) {
  if (!binary) {
    console.log(`MISSING ${name}: ${what}`);
    tally[process.env.CI ? 'failed' : 'skipped']++;
    continue;
  }
  const { count = 0, failures } = await reportOf(run);
  const hasPassed = count > 0 && failures.length === 0;
  console.log(`${hasPassed ? 'ok  ' : 'FAIL'} ${name}: ${what} (${count} checks)`);
  for (const failure of failures) console.log(`     ${failure}`);
  tally[hasPassed ? 'passed' : 'failed']++;
}
rmSync(folder, { recursive: true });
console.log(`engines: ${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`);
process.exitCode = tally.failed > 0 ? 1 : 0;
