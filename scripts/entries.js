// The package's entry points. The build reads this list, and so does the code that generates `exports`, `sideEffects`
// and `files` in package.json. An entry may have these flags:
// - `isForTools`: it belongs to the build plugin.
// - `isBundled`: it belongs to the plugin, but ends up in the user's bundle instead of running at build time.
// - `installs`: importing it installs a polyfill.
export const entries = [
  { subpath: '.', file: 'index', module: 'src/index' },
  { subpath: './ops', file: 'ops', module: 'src/compose/ops/index' },
  { subpath: './compile', file: 'compile', module: 'src/compile/index' },
  { subpath: './async', file: 'async', module: 'src/async/index' },
  { subpath: './stdlib', file: 'stdlib', module: 'src/stdlib/index' },
  ...['babel', 'vite', 'rollup', 'esbuild', 'loader', 'register'].map((file) => ({
    subpath: `./${file}`,
    file,
    module: `src/plugin/tools/${file}`,
    isForTools: true,
  })),
  {
    subpath: './babel/runtime',
    file: 'runtime',
    module: 'src/plugin/runtime/index',
    isForTools: true,
    isBundled: true,
  },
  { subpath: './install', file: 'install', module: 'polyfills/entries/install' },
  { subpath: './polyfill', file: 'polyfill', module: 'polyfills/entries/polyfill', installs: true },
  { subpath: './polyfill/standard', file: 'standard', module: 'polyfills/entries/standard', installs: true },
  {
    subpath: './polyfill/extensions',
    file: 'extensions',
    module: 'polyfills/entries/extensions',
    installs: true,
  },
  { subpath: './polyfill/legacy', file: 'legacy', module: 'polyfills/entries/legacy', installs: true },
];

/** The file under dist/cjs that loads core-js. Both the ESM and the CommonJS legacy entry use it. */
export const coreJsLoader = 'core-js.legacy.js';

const installingEntries = entries.filter((entry) => entry.installs);

/** The entries that may end up in a user's bundle. */
export const bundledEntries = entries.filter(({ isForTools, isBundled }) => !isForTools || isBundled);

/** The legacy entry is built separately, as ES5. */
export const isLegacy = ({ file }) => file === 'legacy';

/** The entries that have a bridge: a CommonJS file that forwards a bundler's or Bun's `require` to the ES modules. */
export const bridgedEntries = bundledEntries.filter((entry) => !isLegacy(entry));

/** The files that a bundler must keep even if no name is imported from them. They occur in several dist folders. */
export const filesWithEffects = [
  ...installingEntries.map(({ file }) => `${file}.js`),
  ...bridgedEntries.filter(({ installs }) => installs).map(({ file }) => `${file}.bridge.js`),
  coreJsLoader,
];

/** The folders that hold only a package.json, for resolvers that ignore `exports`. */
export const stubFolders = [...new Set(entries.slice(1).map(({ subpath }) => subpath.split('/')[1]))];

export function legacyFields(file, root) {
  return {
    main: `${root}/dist/cjs/${file}.js`,
    module: `${root}/dist/esm/${file}.js`,
    types: `${root}/dist/cjs/${file}.d.ts`,
  };
}

/**
 * Returns one entry's conditions for `exports`. There is no `types`, because TypeScript finds each declaration file
 * beside its module. The conditions `react-native`, `webpack`, `bun` and `module` make `import` and `require` load the
 * same files, so that a bundle holds only one copy of the library.
 */
function conditionsOf(entry) {
  const [esm, cjs, webpack] = ['esm', 'cjs', 'esm/webpack'].map(
    (folder) => `./dist/${folder}/${entry.file}.js`,
  );
  if (!bundledEntries.includes(entry)) return { 'react-native': cjs, import: esm, require: cjs };
  if (isLegacy(entry)) return { 'react-native': cjs, webpack, import: esm, bun: esm, require: cjs };
  const bridgeOf = (path) => path.replace(/js$/, 'bridge.js');
  // webpack and Bun run an ES module only when its `require` is reached, so they need no bridge for a polyfill. Rollup,
  // which uses the `module` condition, runs a required ES module at start-up. So Rollup gets a bridge, which delays
  // installing the polyfill until the `require` runs.
  if (entry.installs)
    return { 'react-native': cjs, webpack, import: esm, bun: esm, module: bridgeOf(cjs), require: cjs };
  return {
    'react-native': cjs,
    import: { webpack, default: esm },
    webpack: bridgeOf(webpack),
    bun: bridgeOf(cjs),
    module: bridgeOf(cjs),
    require: cjs,
  };
}

export function manifestFields() {
  return {
    ...legacyFields(entries[0].file, '.'),
    exports: {
      ...Object.fromEntries(entries.map((entry) => [entry.subpath, conditionsOf(entry)])),
      './dist/*.min.js': './dist/*.min.js',
      './package.json': './package.json',
    },
    sideEffects: [
      ...filesWithEffects.map((file) => `./dist/**/${file}`),
      './polyfills/entries/*.ts',
      './polyfills/core-js-iteration.cts',
      './dist/*.min.js',
    ],
    files: ['dist', 'docs', 'examples', ...stubFolders],
  };
}
