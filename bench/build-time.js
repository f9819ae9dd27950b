// Measures how much longer Babel takes with the plugin, on files that have no chain of iterator helpers to rewrite.
// Babel runs no other plugin here, so the ratio is the worst case.
import { equal } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transformSync } from '@babel/core';
import plugin from '../dist/esm/babel.js';
import { formatRatio, markdownTable } from './table.js';

const read = (name) => readFileSync(createRequire(import.meta.url).resolve(name), 'utf8');

/**
 * The last input requires iterfuse, so the plugin must inspect every call that is named like a helper, such as `map`.
 */
const files = {
  acorn: read('acorn'),
  'acorn, with the polyfill and a call of keys()': `require('iterfuse/polyfill');new Map().keys();${read('acorn')}`,
  'acorn, with a require of iterfuse': `require('iterfuse');${read('acorn')}`,
};

const rows = Object.entries(files).map(([name, code]) => {
  const run = (plugins) => transformSync(code, { configFile: false, compact: false, plugins }).code;
  const settings = [[], [plugin]];
  equal(run(settings[1]), run(settings[0]));
  const best = [Infinity, Infinity];
  for (let round = 0; round < 200; round++) {
    const start = performance.now();
    run(settings[round % 2]);
    best[round % 2] = Math.min(best[round % 2], performance.now() - start);
  }
  return [name, ...best.map(Math.round), formatRatio(best[1] / best[0])];
});
console.log(markdownTable(['ms', 'without', 'with', 'ratio'], rows));
