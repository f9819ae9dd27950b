// A user's project with the real tarball, placed where it finds the tools of this folder.
import { resolve } from 'node:path';
import { createProject, projectWithTarball } from '../package/project.js';

export const toolsFolder = resolve('test/tools');

export const tool = (name) => resolve(toolsFolder, 'node_modules/.bin', name);

export function projectWithTools() {
  const project = createProject(resolve(toolsFolder, '.cache'));
  project.install(projectWithTarball().tarball);
  /** What a module prints as JSON. */
  const runModule = (text, node = process.execPath) =>
    JSON.parse(project.run(node, [project.write('main.mjs', text)]));
  return { ...project, runModule };
}

/** Defines `handedOut(rows, fn)`: one of each kind of iterator that the library makes. Each yields 2, 4. */
export const handedOut = `
  const handedOut = (rows = [1, 2], fn = (n) => n * 2) => ({
    map: lib.map(rows, fn),
    slice: lib.slice(lib.map(rows, fn), -2),
    flatMap: lib.flatMap(rows, (n) => [fn(n)]),
    concat: lib.concat(lib.map(rows, fn)),
    zip: lib.map(lib.zip([rows]), (row) => fn(row[0])),
    chain: lib.chain(rows).map(fn),
    from: lib.from({ rows, index: 0, next() { return { done: this.index > 1, value: fn(rows[this.index++]) }; } }),
    stage: ops.map(fn)(rows),
  });`;

/** Without the modules that start React Native itself, which is not installed. */
export const metroConfig = `const Module = require('node:module'), resolve = Module._resolveFilename;
      Module._resolveFilename = (name, ...rest) => (name.startsWith('react-native/') ? __filename : resolve(name, ...rest));
      const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
      module.exports = mergeConfig(getDefaultConfig(__dirname), {
        watchFolders: [${JSON.stringify(toolsFolder)}],
        cacheStores: [],
        resolver: { useWatchman: false },
        serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
      });`;
