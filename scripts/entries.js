// The one list of entries. package.json's `exports`, `sideEffects` and `files` derive from it.
export const entries = [
  { subpath: '.', module: 'src/index' },
  { subpath: './ops', module: 'src/compose/ops/index' },
  { subpath: './compile', module: 'src/compile/index' },
  { subpath: './stdlib', module: 'src/stdlib/index' },
  { subpath: './install', module: 'polyfills/install' },
  { subpath: './polyfill', module: 'polyfills/polyfill', installs: true },
  { subpath: './polyfill/standard', module: 'polyfills/standard', installs: true },
  { subpath: './polyfill/legacy', module: 'polyfills/legacy', installs: true },
];

export const installingFiles = entries
  .filter((entry) => entry.installs)
  .map(({ module }) => `./${module}.js`);

/** Folders that hold a package.json for resolvers that ignore `exports`. */
export const stubFolders = [...new Set(entries.slice(1).map(({ subpath }) => subpath.split('/')[1]))];

export function legacyFields(module, root) {
  return {
    main: `${root}/dist/cjs/${module}.js`,
    module: `${root}/dist/esm/${module}.js`,
    types: `${root}/dist/cjs/${module}.d.ts`,
  };
}

export function manifestFields() {
  const target = (format, module) => ({
    types: `./dist/${format}/${module}.d.ts`,
    default: `./dist/${format}/${module}.js`,
  });
  const subpaths = entries.map(({ subpath, module }) => [
    subpath,
    { import: target('esm', module), require: target('cjs', module) },
  ]);
  return {
    ...legacyFields(entries[0].module, '.'),
    exports: {
      ...Object.fromEntries(subpaths),
      './dist/*.min.js': './dist/*.min.js',
      './package.json': './package.json',
    },
    sideEffects: [
      ...['esm', 'cjs'].flatMap((format) =>
        installingFiles.map((file) => `./dist/${format}${file.slice(1)}`),
      ),
      './dist/*.min.js',
      ...installingFiles.map((file) => file.replace(/js$/, 'ts')),
    ],
    files: ['dist', ...stubFolders],
  };
}
