// Runs test262's Iterator folder against the built polyfill, each file in a fresh realm and in
// both strict and sloppy mode.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import { parse as parseYaml } from 'yaml';
import { bundle } from '../../scripts/bundle.js';
import { removeNativeHelpers } from '../support/remove-native-helpers.js';
import { expectedFailures } from './expected-failures.js';

const checkout = process.env.TEST262 ?? '';
const folder = join(checkout, 'test/built-ins/Iterator');
if (!checkout || !existsSync(folder)) {
  console.error('Set TEST262 to a checkout of https://github.com/tc39/test262.');
  process.exit(2);
}

const polyfill = new vm.Script(
  await bundle({ entryPoints: [fileURLToPath(import.meta.resolve('iterfuse/polyfill'))] }),
);

function createRealm() {
  const context = vm.createContext();
  const global = vm.runInContext('globalThis', context);
  // Node 20 and 22 add this symbol to their main realm only.
  if (!global.Symbol.dispose) Object.defineProperty(global.Symbol, 'dispose', { value: Symbol.dispose });
  vm.runInContext(`(${removeNativeHelpers})()`, context);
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
