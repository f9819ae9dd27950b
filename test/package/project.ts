// A user's project, outside the checkout, with the real tarball installed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const mainJob = `
  var rows = [{ size: 1 }, {}, { size: 2 }, { size: 3 }];
  function sizeOf(row) { return row.size; }`;

/** Adds to what `require` gives for each entry, and sets `result` to the types of all that is in them. */
export const requiredExports = `
  const all = [require('iterfuse'), require('iterfuse/ops'), require('iterfuse/async')];
  const values = all.flatMap((lib) => Object.values(Object.assign(lib, { map: lib.filter, mine() {} })));
  globalThis.result = [...new Set(values.map((value) => typeof value))];`;

export function createProject(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'iterfuse-user-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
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
