// Builds the legacy entry and the two minified scripts. They are compiled with swc, because TypeScript and esbuild
// cannot compile this code to ES5.
import { readFileSync } from 'node:fs';
import { minify, transform } from '@swc/core';
import { compiled } from './build-modules.js';
import { bundle } from './bundle.js';
import { coreJsLoader } from './entries.js';
import { toNotice } from './licence.js';
import { write } from './write.js';

// An engine that lacks `globalThis` gets the global object from the `this` of a sloppy function.
const globalObject = `typeof globalThis == 'object' ? globalThis : (function () { return this; })()`;

/** Bundles to ES5. The wrapper function keeps swc's helpers out of the global scope, and supplies `globalThis`. */
async function bundleAsEs5(options) {
  const { code } = await transform(await bundle(options), {
    isModule: false,
    swcrc: false,
    // swc's spec-exact transforms call built-ins that old engines lack. So use the loose transforms, and turn off the
    // transform of `typeof`.
    env: { targets: 'ie 9', loose: true, exclude: ['transform-typeof-symbol'] },
  });
  return `(function (globalThis) {\n${code}})(${globalObject});\n`;
}

/** Writes the legacy entry, which loads core-js and then runs an ES5 copy of the polyfill. */
export async function buildLegacyEntry() {
  const polyfill = await bundleAsEs5({ entryPoints: ['polyfills/entries/polyfill.ts'] });
  const loader = readFileSync(`${compiled}/polyfills/core-js-iteration.cjs`, 'utf8');
  // Drop the `__esModule` marker. The loader has no exports, and a user's Babel would add an `import` to polyfill the
  // marker's `Object.defineProperty`, which would break this CommonJS file.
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
  // Function names are kept, because an ES5 engine does not let us set a function's `name` afterwards.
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
