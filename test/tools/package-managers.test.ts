import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { nodeBinary } from '../engines/engines.js';
import { createProject, projectWithTarball } from '../package/project.js';
import { tool } from './project.js';

const url = `git+${pathToFileURL(resolve('.'))}`;

const runMainJob = (project) =>
  project.run(process.execPath, ['-p', `require('iterfuse').slice([1, 2, 3], -1).next().value`]);

describe('a git install of the last commit', () => {
  it('builds with Yarn 1', () => {
    const project = createProject();
    const registry = project.run('npm', ['config', 'get', 'registry']);
    project.run(tool('yarn'), [
      'add',
      url,
      '--registry',
      registry,
      '--cache-folder',
      'cache',
      '--non-interactive',
    ]);
    expect(runMainJob(project)).to.equal('3');
  });

  it('builds with pnpm, given the setting in the manual', () => {
    const project = createProject();
    const [setting] = /onlyBuiltDependencies: [^`]*/.exec(readFileSync('docs/tools.md', 'utf8'));
    const commit = project.run('git', ['rev-parse', 'HEAD'], '.');
    project.write('pnpm-workspace.yaml', setting.replace('URL', url).replace('COMMIT', commit));
    project.run(tool('pnpm'), ['add', url, '--store-dir', 'store']);
    expect(runMainJob(project)).to.equal('3');
  });
});

describe("the plugin's entries", () => {
  it("find a workspace package's Babel from the root of the workspace", () => {
    const project = createProject();
    project.write('pnpm-workspace.yaml', 'hoist: false\npackages: [app]');
    mkdirSync(join(project.folder, 'app'));
    project.write('app/package.json', '{ "name": "app" }');
    project.run(tool('pnpm'), [
      'add',
      '--filter',
      'app',
      projectWithTarball().tarball,
      '@babel/core@7',
      '--store-dir',
      'store',
    ]);
    project.write('app/a.mjs', 'console.log([1].values().some((n) => n));');
    const register = './app/node_modules/iterfuse/dist/esm/register.js';
    const setReport = 'data:text/javascript,process.env.ITERFUSE_REPORT=1';
    expect(
      project.run(nodeBinary('24'), ['--import', setReport, '--import', register, 'app/a.mjs']),
    ).to.include('a.mjs:1: fused');
  });

  it("find the project's Babel under pnpm, although it is hidden from other packages", () => {
    const project = createProject();
    project.write('pnpm-workspace.yaml', 'hoist: false');
    project.run(tool('pnpm'), ['add', projectWithTarball().tarball, '@babel/core@7', '--store-dir', 'store']);
    expect(project.run(process.execPath, ['-p', "require('iterfuse/rollup')().name"])).to.equal('iterfuse');
  });
});
