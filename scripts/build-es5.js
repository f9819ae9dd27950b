// The legacy entry and the two scripts. Neither TypeScript nor esbuild lowers to ES5; swc does.
import { readFileSync } from 'node:fs';
import { minify, transform } from '@swc/core';
import { compiled } from './build-modules.js';
import { bundle } from './bundle.js';
import { coreJsLoader } from './entries.js';
import { toNotice } from './licence.js';
import { write } from './write.js';

// Sloppy mode's `this`, for engines that have no name for the global object.
const globalObject = `typeof globalThis == 'object' ? globalThis : (function () { return this; })()`;

/** The wrapper keeps swc's helpers out of the global scope, and supplies `globalThis`. */
async function bundleAsEs5(options) {
  const { code } = await transform(await bundle(options), {
    isModule: false,
    swcrc: false,
    // Old engines lack what swc's exact forms of these call.
    env: { targets: 'ie 9', loose: true, exclude: ['transform-typeof-symbol'] },
  });
  return `(function (globalThis) {\n${code}})(${globalObject});\n`;
}

/** The core-js loader, then an ES5 copy of the polyfill. */
export async function buildLegacyEntry() {
  const polyfill = await bundleAsEs5({ entryPoints: ['polyfills/entries/polyfill.ts'] });
  const loader = readFileSync(`${compiled}/polyfills/core-js-iteration.cjs`, 'utf8');
  // It has no exports, and Babel would add an `import` for the call that marks them.
  write(`dist/cjs/${coreJsLoader}`, loader.replace(/^Object\.defineProperty\(exports.*\n/m, ''));
  const loads = { esm: `import '../cjs/${coreJsLoader}';`, cjs: `require('./${coreJsLoader}');` };
  for (const [format, load] of Object.entries(loads)) {
    write(
      `dist/${format}/legacy.js`,
      `// From "core-js/modules", unless the built-ins are frozen:\n${load}\n${polyfill}`,
    );
    write(`dist/${format}/legacy.d.ts`, "import './polyfill.js';\nexport {};\n");
  }
}

async function buildScript(path, options, licences) {
  const notices = Object.entries(licences).map(([name, file]) => toNotice(name, file));
  // ES5 engines cannot be told a function's name later.
  const settings = { ecma: 5, compress: false, mangle: { keep_fnames: true }, format: { asciiOnly: true } };
  const { code } = await minify(await bundleAsEs5(options), settings);
  write(path, `${notices.join('')}${code}\n`);
}

export async function buildScripts() {
  const names = Object.keys(await import('../dist/esm/index.js')).join(', ');
  const contents = `import { ${names} } from './src/index.js'; globalThis.iterfuse = { ${names} };`;
  await buildScript(
    'dist/iterfuse.min.js',
    { stdin: { contents, resolveDir: '.' } },
    { iterfuse: 'LICENSE' },
  );
  await buildScript(
    'dist/polyfill.legacy.min.js',
    { entryPoints: ['polyfills/entries/legacy.ts'] },
    { iterfuse: 'LICENSE', 'core-js': 'node_modules/core-js/LICENSE' },
  );
}
