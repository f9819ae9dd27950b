// A script that the plugin has built. It checks each chain's result, and that a loop called the callback.
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import plugin from '../../dist/esm/babel.js';

const chains = [
  ['toArray(slice(filterMap(rows, spy), -2), [0, 0, 9])', [2, 3, 9]],
  ['reduce(map(range(0, 4), spy), (a, b) => a + b)', 6],
  ['toArray(map(Int8Array.from(rows), spy))', [1, 2, 3]],
  ['chain(rows).flatMap((n) => [n, -n]).map(spy).take(3).join()', '1,-1,2'],
  ['rows.values().map(spy).filter((n) => n > 1).toArray()', [2, 3]],
  ['new Set(rows).values().filterMap(spy).slice(1).toArray()', [2, 3]],
  ['{ const spied = map(rows, spy), last = slice(spied, 1); return toArray(last); }', [2, 3]],
  ['[...new Set(map(rows, spy))]', [1, 2, 3]],
  ['[walk().map(spy).take(1).toArray(), closes]', [[1], 1]],
  ['{ for (const n of walk().filter(spy).take(2)) return [n, closes]; }', [1, 1]],
];

const program = `
  import 'iterfuse/polyfill';
  import { chain, filterMap, map, range, reduce, slice, toArray } from 'iterfuse';
  import { runChecks } from './test/engines/async-checks.js';
  const rows = [1, 2, 3];
  let closes = 0, caller;
  function* walk() { try { yield* rows; } finally { closes++; } }
  function spy(n) { caller = new Error().stack.replace(/^Error\\n/, '').split('\\n')[1]; return n; }
  const check = (run) => async () => [run(), caller.includes('_loop')];
  runChecks([${chains.map(
    ([chain, result]) =>
      `[${JSON.stringify(chain)}, check(() => ${chain}), ${JSON.stringify([result, true])}]`,
  )}]);`;

const { code } = transformSync(program, { configFile: false, plugins: [plugin] });

export const fusedSample = buildSync({
  stdin: { contents: code, resolveDir: fileURLToPath(new URL('../..', import.meta.url)) },
  bundle: true,
  write: false,
}).outputFiles[0].text;
