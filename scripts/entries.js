// The one list of entries. The build, and package.json's `exports`, `sideEffects` and `files`, derive from it.
// One that `isForTools` is not for people to call, and runs only at build time unless it `isBundled`.
export const entries = [
  { subpath: '.', file: 'index', module: 'src/index' },
  { subpath: './ops', file: 'ops', module: 'src/compose/ops/index' },
  { subpath: './compile', file: 'compile', module: 'src/compile/index' },
  { subpath: './async', file: 'async', module: 'src/async/index' },
  { subpath: './stdlib', file: 'stdlib', module: 'src/stdlib/index' },
  { subpath: './babel', file: 'babel', module: 'src/babel/index', isForTools: true },
  ...['vite', 'rollup', 'esbuild', 'loader', 'register'].map((file) => ({
    subpath: `./${file}`,
    file,
    module: `src/bundlers/${file}`,
    isForTools: true,
  })),
  {
    subpath: './babel/runtime',
    file: 'runtime',
    module: 'src/babel/runtime/index',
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

/** Each folder under dist, and its package `type`. */
export const formats = { esm: 'module', cjs: 'commonjs' };

/** Under dist/cjs. Both formats of the legacy entry load it. */
export const coreJsLoader = 'core-js.legacy.js';

export const installingEntries = entries.filter((entry) => entry.installs);

const mayBeBundled = ({ isForTools, isBundled }) => !isForTools || isBundled;

/** For `require` in a bundler or on Bun, each has a CommonJS bridge to its ES module. */
export const bridgedEntries = entries.filter((entry) => mayBeBundled(entry) && !entry.installs);

/** Folders that hold a package.json for resolvers that ignore `exports`. */
export const stubFolders = [...new Set(entries.slice(1).map(({ subpath }) => subpath.split('/')[1]))];

export function legacyFields(file, root) {
  return {
    main: `${root}/dist/cjs/${file}.js`,
    module: `${root}/dist/esm/${file}.js`,
    types: `${root}/dist/cjs/${file}.d.ts`,
  };
}

export function manifestFields() {
  const target = (format, file) => ({
    types: `./dist/${format}/${file}.d.ts`,
    default: `./dist/${format}/${file}.js`,
  });
  // `react-native`, `bun` and `module` give a bundle one copy, whether its modules use `import` or `require`.
  const subpaths = entries.map((entry) => {
    const [esm, cjs] = [target('esm', entry.file), target('cjs', entry.file)];
    const bridge = { ...cjs, default: `./dist/cjs/${entry.file}.bridge.js` };
    const bundled = entry.installs ? esm : { import: esm, require: bridge };
    const oneCopy = mayBeBundled(entry) && { bun: bundled, module: bundled };
    return [entry.subpath, { 'react-native': cjs, ...oneCopy, import: esm, require: cjs }];
  });
  return {
    ...legacyFields(entries[0].file, '.'),
    exports: {
      ...Object.fromEntries(subpaths),
      './dist/*.min.js': './dist/*.min.js',
      './package.json': './package.json',
    },
    sideEffects: [
      ...installingEntries.flatMap(({ file, module }) => [`./dist/*/${file}.js`, `./${module}.ts`]),
      `./dist/cjs/${coreJsLoader}`,
      './polyfills/core-js-iteration.cts',
      './dist/*.min.js',
    ],
    files: ['dist', 'docs', 'examples', ...stubFolders],
  };
}
