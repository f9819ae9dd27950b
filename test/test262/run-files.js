// Runs each file in a fresh realm, in both strict and sloppy mode. The polyfill comes on standard
// input, and the argument is a key of `expectedFailures`.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import vm from 'node:vm';
import { parse as parseYaml } from 'yaml';
import { removeNativeHelpers } from '../support/remove-native-helpers.js';
import { expectedFailures as failuresBySetting } from './expected-failures.js';

const setting = process.argv[2];
const expectedFailures = failuresBySetting[setting];
const checkout = process.env.TEST262;
const folder = join(checkout, 'test/built-ins/Iterator');
const polyfill = new vm.Script(await readAll(process.stdin));

function createRealm() {
  const context = vm.createContext();
  const global = vm.runInContext('globalThis', context);
  // Node 20 and 22 add this symbol to their main realm only.
  if (!global.Symbol.dispose) Object.defineProperty(global.Symbol, 'dispose', { value: Symbol.dispose });
  if (setting === 'withoutNatives') vm.runInContext(`(${removeNativeHelpers})()`, context);
  polyfill.runInContext(context);
  global.$262 = { global, createRealm: () => createRealm().host };
  return { context, host: global.$262 };
}

/** The first failure's message, or undefined. */
function run(file) {
  const text = readFileSync(join(folder, file), 'utf8');
  const { includes = [], flags = [], negative } = parseYaml(/\/\*---([^]*?)---\*\//.exec(text)[1]);
  if (negative || flags.length > 0) return 'this runner does not support its flags';
  const harness = ['assert.js', 'sta.js', ...includes].map((name) =>
    readFileSync(join(checkout, 'harness', name), 'utf8'),
  );
  for (const [mode, directive] of Object.entries({ sloppy: '', strict: '"use strict";' })) {
    try {
      vm.runInContext([directive, ...harness, text].join('\n'), createRealm().context, { timeout: 30_000 });
    } catch (error) {
      return `${mode}: ${error?.message ?? error}`;
    }
  }
}

const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.replaceAll(sep, '/'))
  .sort();
const problems = Object.keys(expectedFailures)
  .filter((file) => !files.includes(file))
  .map((file) => `${file}: listed as an expected failure, but not found`);
let passed = 0;
let failedAsExpected = 0;
for (const file of files) {
  const failure = run(file);
  const reason = expectedFailures[file];
  if (failure && reason) {
    failedAsExpected++;
    console.log(`expected failure: ${file} ${reason}`);
  } else if (failure || reason)
    problems.push(`${file}: ${failure ?? 'passed, but is listed as an expected failure'}`);
  else passed++;
}
for (const problem of problems) console.error(problem);
console.log(
  `Of ${files.length} files, ${passed} pass, ${failedAsExpected} fail as expected, ${problems.length} go wrong.`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
