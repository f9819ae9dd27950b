// Measures what each import adds to a bundle, minified by esbuild and gzipped. Fails if a size is over its budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { chains, namedChains, runtimeOf, toModule } from './size-of-chains.js';

const budgets = [
  ["export { filterMap, slice, toArray } from 'iterfuse';", 3800],
  ["import 'iterfuse/polyfill';", 7900],
  ["import 'iterfuse/polyfill/extensions';", 3900],
  ["export { filterMap, slice, toArray } from 'iterfuse/async';", 4600],
];

async function sizeOf(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents).length;
}

function check(what, bytes, budget) {
  console.log(`${bytes} bytes, ${bytes > budget ? 'OVER' : 'within'} the budget of ${budget}: ${what}`);
  if (bytes > budget) process.exitCode = 1;
}

for (const [contents, budget] of budgets) check(contents, await sizeOf(contents), budget);

const [plain, fused] = [false, true].map((isFused) => toModule(chains, isFused));
const [withPlain, withRuntime, withLoops] = await Promise.all(
  [plain, plain + runtimeOf(fused), fused].map(sizeOf),
);
check(`the plugin's runtime, beside the helpers of ${chains.length} chains`, withRuntime - withPlain, 1900);
check('each of those chains', Math.round((withLoops - withRuntime) / chains.length), 200);
check('the plugin on one chain of native methods', await sizeOf(toModule([chains[1]], true)), 3550);

// A named step is a step of a chain that is stored in a `const`. Named steps need extra runtime code, which the last
// check measures. To keep that code out of the cost per step, both bundles here include one such chain, `named[0]`.
const [nested, named] = [0, 1].map((form) => namedChains.map((forms) => forms[form]));
const [withNested, withNamed] = await Promise.all(
  [nested, named].map((some) => sizeOf(toModule([...chains, named[0], ...some.slice(1)], true))),
);
const stepCount = named
  .slice(1)
  .join()
  .match(/const /g).length;
check('each named step', Math.round((withNamed - withNested) / stepCount), 60);
const runtimes = [nested, named].map((some) => plain + runtimeOf(toModule([...chains, ...some], true)));
check("the runtime's part for named steps", (await sizeOf(runtimes[1])) - (await sizeOf(runtimes[0])), 350);
