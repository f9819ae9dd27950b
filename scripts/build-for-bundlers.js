// Builds the files that only bundlers and Bun load, so that `import` and `require` share one copy of the library. A
// bridge is a CommonJS file that forwards a `require` to the ES modules.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bridgedEntries, bundledEntries, entries, filesWithEffects } from './entries.js';
import { write, writeJson } from './write.js';

/**
 * The source of `toWritable`, which copies a module's read-only exports to the object that `require` returns. The copy
 * is writable, so that a test can replace a function. Its non-enumerable `default` is the copy itself, which code
 * compiled from a default import expects.
 * This code goes in an ES module, because a user's Babel adds an `import` for each built-in that it polyfills. That
 * would break a CommonJS file.
 */
const toWritable = `export function toWritable(namespace) {
  const copy = {};
  // A bundle that is lowered to ES5 runs this before any polyfill, so Object.assign may be missing.
  Object.keys(namespace).forEach((key) => (copy[key] = namespace[key]));
  return Object.defineProperty(copy, 'default', { value: copy, writable: true, configurable: true });
}\n`;

/** Writes the ES modules that the bridges require. The default export of each is the writable copy. */
function buildWritableCopies() {
  write('dist/esm/shared/writable.js', toWritable);
  for (const { file, installs } of bridgedEntries) {
    write(
      `dist/esm/${file}.writable.js`,
      `import * as namespace from './${file}${installs ? '.installer' : ''}.js';
import { toWritable } from './shared/writable.js';

export default toWritable(namespace);\n`,
    );
  }
}

/**
 * Writes the bridge of one entry. `require(...)` normally returns the module's namespace, whose `default` is the
 * writable copy. With Rollup's `requireReturnsDefault` option, it returns the copy directly. Reading `.default` works
 * in both cases, because `copy.default === copy`.
 */
function writeBridge(folder, esModules, { file, installs }) {
  const copy = `require('${esModules}/${file}.writable.js').default`;
  write(`${folder}/${file}.bridge.js`, installs ? `${copy}.installOnce();\n` : `module.exports = ${copy};\n`);
}

/**
 * Copies the ES modules to dist/esm/webpack, whose package.json has no `type`. A user's Babel may turn the modules into
 * CommonJS, which webpack rejects under `"type": "module"`. The folder is inside dist/esm, so that a user's Babel rule
 * for dist/esm matches the copies too.
 */
function copyForWebpack() {
  const toolFiles = entries
    .filter((entry) => !bundledEntries.includes(entry))
    .map(({ file }) => `${file}.js`);
  for (const file of readdirSync('dist/esm', { recursive: true })) {
    if (!file.endsWith('.js') || toolFiles.includes(file) || basename(file).startsWith('tools-')) continue;
    write(
      `dist/esm/webpack/${file}`,
      readFileSync(`dist/esm/${file}`, 'utf8').replace("'../cjs/", "'../../cjs/"),
    );
  }
}

export function buildForBundlers() {
  buildWritableCopies();
  copyForWebpack();
  for (const entry of bridgedEntries) {
    writeBridge('dist/cjs', '../esm', entry);
    write(`dist/cjs/${entry.file}.bridge.d.ts`, `export * from './${entry.file}.js';\n`);
    if (!entry.installs) writeBridge('dist/esm/webpack', '.', entry);
  }
  // Bundlers read `sideEffects` from the nearest package.json.
  const sideEffects = filesWithEffects.map((file) => `./${file}`);
  for (const [folder, type] of Object.entries({ esm: 'module', cjs: 'commonjs', 'esm/webpack': undefined }))
    writeJson(`dist/${folder}/package.json`, { type, sideEffects });
}
