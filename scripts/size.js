// What an import adds to a bundle, minified by esbuild and gzipped. Fails over budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const budgets = [
  ["export { filterMap, slice, toArray } from 'iterfuse';", 3750],
  ["import 'iterfuse/polyfill';", 7650],
  ["import 'iterfuse/polyfill/extensions';", 3800],
  ["export { filterMap, slice, toArray } from 'iterfuse/async';", 4300],
];

for (const [contents, budget] of budgets) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  const bytes = gzipSync(outputFiles[0].contents).length;
  console.log(`${bytes} bytes, ${bytes > budget ? 'OVER' : 'within'} the budget of ${budget}: ${contents}`);
  if (bytes > budget) process.exitCode = 1;
}
