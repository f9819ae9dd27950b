// A user's project, outside the checkout, with the real tarball installed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bridgedEntries } from '../../scripts/entries.js';

export const mainJob = `
  var rows = [{ size: 1 }, {}, { size: 2 }, { size: 3 }];
  function sizeOf(row) { return row.size; }`;

/** Adds to what `require` gives for each entry, and sets `result` to the types of all that is in them. */
export const requiredExports = `
  const all = [require('iterfuse'), require('iterfuse/ops'), require('iterfuse/async')];
  const values = all.flatMap((lib) => Object.values(Object.assign(lib, { map: lib.filter, mine() {} })));
  globalThis.result = [...new Set(values.map((value) => typeof value))];`;

/** Gives an ES module that sets `result` to whether `import` and `require` agree, and what `require` gives. */
export function writeMixedProgram(project, { isLoweredToCommonJs = false } = {}) {
  // A bundler adds a default to the namespace of a module that Babel has made CommonJS.
  const dropDefaults = 'for (const pair of pairs) pair[0] = (({ default: _, ...rest }) => rest)(pair[0]);';
  const names = bridgedEntries
    .filter(({ installs }) => !installs)
    .map(({ subpath }) => `'iterfuse${subpath.slice(1)}'`);
  project.write(
    'required.cjs',
    `require('iterfuse/polyfill'); exports.all = [${names.map((name) => `require(${name})`)}];`,
  );
  return project.write(
    'mixed.mjs',
    `import 'iterfuse/polyfill';
    ${names.map((name, index) => `import * as lib${index} from ${name};`).join('')}
    import required from './required.cjs';
    const pairs = [${names.map((_, index) => `[lib${index}, required.all[${index}]]`)}];
    ${isLoweredToCommonJs ? dropDefaults : ''}
    const keysOf = (lib) => Object.keys(lib).sort().join();
    globalThis.result = {
      isOneCopy:
        pairs.every(([imported, lib]) => Object.keys(imported).every((key) => imported[key] === lib[key])) &&
        Object.getPrototypeOf([].values().slice()) === Object.getPrototypeOf(required.all[0].map([], String)),
      hasDefault: pairs.every(([, lib]) => lib.default === lib),
      listsOnlyExports: pairs.every(([imported, lib]) => keysOf(imported) === keysOf(lib)),
      isWritable: pairs.every(([, lib]) => [Object.keys(lib)[0], 'mine', 'default'].every((key) => Reflect.set(lib, key, 1) && lib[key] === 1)),
    };`,
  );
}

export const mixedResult = { isOneCopy: true, hasDefault: true, listsOnlyExports: true, isWritable: true };

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function createProject(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'iterfuse-user-'));
  folders.push(folder);
  const project = {
    folder,
    run: (binary, args, cwd = folder) =>
      execFileSync(binary, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim(),
    write(name, text) {
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    },
    install: (spec) => project.run('npm', ['install', '--prefer-offline', '--no-audit', spec]),
  };
  project.write('package.json', '{ "name": "user", "private": true }');
  return project;
}

let installed;

export function projectWithTarball() {
  if (!installed) {
    const project = createProject();
    project.run('npm', ['pack', '--pack-destination', project.folder], '.');
    const tarball = join(
      project.folder,
      readdirSync(project.folder).find((name) => name.endsWith('.tgz')),
    );
    project.install(tarball);
    installed = { ...project, tarball };
  }
  return installed;
}
