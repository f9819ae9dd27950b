import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from '@babel/core';
import { entries } from '../../scripts/entries.js';
import { write } from '../../scripts/write.js';
import plugin from '../../src/plugin/tools/babel.js';
import { fuseFile } from '../../src/plugin/tools/shared/fuse-file.js';
import { findBabel } from '../../src/plugin/tools/shared/find-babel.js';
import { withProperty } from '../support/spy.js';

const worker = process.env.MOCHA_WORKER_ID ?? 'main';

/** Inside the project, where `iterfuse` is the build. Test files that run at once each get their own folder. */
export const pathOf = (name) => resolve(`.cache/plugin/${worker}`, name);

/** While coverage is measured, ES modules import the source in place of the build. */
const isCovering = !!process.env.NODE_V8_COVERAGE;

function locate(name) {
  const entry = isCovering && entries.find(({ subpath }) => name === `iterfuse${subpath.slice(1)}`);
  return entry ? pathToFileURL(`${entry.module}.ts`).href : name;
}

/** A line of the report, without its advice and its quote of the chain. */
export const inShort = (line) => line.replace(/ `[^`]*`$/, '').replace(/; .*/, '');

const verdictsIn = (report) => report.map((line) => inShort(line).replace(/^.*?:\w+: (not fused: )?/, ''));

/** The output, and what the report says of each chain. `isPlain` leaves the plugin out, and `env` is the process's environment. */
export function transform(code, { isPlain = false, plugins = [], env = {}, ...options } = {}) {
  const report = [];
  const settings = {
    filename: pathOf('input.js'),
    configFile: false,
    compact: false,
    plugins: isPlain ? plugins : [[plugin, { report: true }], ...plugins],
    ...options,
  };
  const output = withProperty(
    console,
    'log',
    (line) => report.push(line),
    () => withProperty(process, 'env', env, () => transformSync(code, settings)),
  );
  // Without the tag that each file's names end in.
  const untagged = output.code.replace(/\b(_[a-zA-Z]+)_[a-z]{6}(?![a-z])/g, '$1');
  return {
    ...output,
    untagged,
    report,
    verdicts: verdictsIn(report),
  };
}

/** As `transform`, by the function that the other tools share. */
export function transformText(code, { filename = pathOf('input.js'), ...file } = {}) {
  const report = [];
  const fused = withProperty(
    console,
    'log',
    (line) => report.push(line),
    () =>
      withProperty(process, 'env', {}, () =>
        fuseFile(
          { path: filename, code, isModule: true, ...file },
          { loadBabel: findBabel('a test'), shouldReport: true },
        ),
      ),
  );
  return { fused, code: fused?.code ?? code, report, verdicts: verdictsIn(report) };
}

/** Writes `files` through Babel, or with `asText` as the other tools do, and gives the path of the first and the verdicts on all. */
export function build(files, { asText = false, ...options } = {}) {
  const pathTo = (name) =>
    pathOf(
      `${options.isPlain ? 'plain' : asText ? 'fused-text' : 'fused'}/${name.replace(/\.(m|c)?tsx?$/, '.$1js')}`,
    );
  const verdicts = Object.entries(files).flatMap(([name, code]) => {
    // JavaScript that gets neither the plugin nor a preset needs no Babel.
    const isUntouched = options.isPlain && Object.keys(options).length === 1;
    const output = isUntouched
      ? { code, verdicts: [] }
      : (asText ? transformText : transform)(code, { filename: pathOf(name), ...options });
    write(pathTo(name), output.code.replace(/(?<=\bimport [^;]*')iterfuse[\w/]*/gm, locate));
    return output.verdicts;
  });
  return { main: pathTo(Object.keys(files)[0]), verdicts };
}

/** What a program prints as JSON. */
export const runNode = (args, node = process.execPath) =>
  JSON.parse(
    execFileSync(node, [...(isCovering ? ['--import', 'tsx/esm'] : []), ...args.map(locate)], {
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: 'pipe',
    }),
  );
