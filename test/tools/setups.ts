// Each tool, set up with the config that docs/plugin-setup.md gives for it.
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { dirname, join, resolve } from 'node:path';
import { bunBinary, nodeBinary } from '../engines/engines.js';
import { projectWithTools, tool } from './project.js';

export const node = nodeBinary('24');

const page = readFileSync('docs/plugin-setup.md', 'utf8');

/** The text of the first block in that language under `heading`. */
export const blockOf = (heading, language) =>
  RegExp(`^#+ ${heading}\\n[^]*?^\`\`\`${language}\\n([^]*?)^\`\`\``, 'm').exec(page)[1];

let shared;

/** A new folder with `files`, inside a project that has the tarball. `edit` may change the docs' config. */
export function createApp(heading, files, edit = (config) => config) {
  shared ??= projectWithTools();
  const folder = join(shared.folder, 'app');
  rmSync(folder, { recursive: true, force: true });
  const config = /^(Node|tsx)$/.test(heading) ? '' : blockOf(heading, 'mjs');
  // Other tools would take this project's own tsconfig.json.
  const all = {
    'package.json': '{ "type": "module" }',
    ...(heading !== 'Next.js' && { 'tsconfig.json': '{}' }),
    ...files,
  };
  if (config) all[/^\/\/ (.*)/.exec(config)[1]] = edit(config);
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    shared.write(join('app', name), text);
  }
  /** Gives all that it printed, and throws that if it fails. */
  function run(args, { binary = node, env = {} } = {}) {
    const settings = { cwd: folder, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1', ...env } };
    const { status, stdout, stderr } = spawnSync(binary, args, settings);
    if (status !== 0) throw new Error(stdout + stderr);
    return stdout + stderr;
  }
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const bundle = () =>
    join(
      'dist',
      readdirSync(join(folder, 'dist')).find((name) => /^(index|main)\.m?js$/.test(name)),
    );
  return { folder, run, read, bundle };
}

/** The arguments of the docs' command that follow its program's name. */
export const documentedArguments = (heading) => /--import.*/.exec(blockOf(heading, 'sh'))[0].split(' ');

const rootTool = (path) => resolve('node_modules', path);

const asProgram = (config) =>
  config.replace(
    'export default {',
    `export default { build: { lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' } },`,
  );

/** How each bundler builds `entry` into dist, and the change of its config that turns source maps on. */
export const bundlers = {
  Vite: {
    entry: 'src/index.ts',
    args: [tool('vite'), 'build'],
    prepare: asProgram,
    maps: ['build: {', 'sourcemap: true,'],
  },
  Rollup: {
    entry: 'src/index.js',
    args: [rootTool('rollup/dist/bin/rollup'), '-c'],
    maps: ['output: {', 'sourcemap: true,'],
  },
  tsdown: { entry: 'src/index.ts', args: [tool('tsdown')], maps: ['default {', 'sourcemap: true,'] },
  esbuild: { entry: 'src/index.ts', args: ['build.mjs'], maps: ['build({', 'sourcemap: true,'] },
  tsup: { entry: 'src/index.ts', args: [tool('tsup')], maps: ['default {', 'sourcemap: true,'] },
  Bun: {
    entry: 'src/index.ts',
    binary: bunBinary,
    args: ['build.mjs'],
    maps: ['build({', "sourcemap: 'linked',"],
  },
  webpack: { entry: 'src/index.js', args: [tool('webpack')], maps: ['default {', "devtool: 'source-map',"] },
  Rspack: {
    entry: 'src/index.js',
    args: [tool('rspack'), 'build'],
    maps: ['default {', "devtool: 'source-map',"],
  },
};

export const tsx = rootTool('tsx/dist/cli.mjs');

export const withReport = (config) =>
  config
    .replace('iterfuse()', 'iterfuse({ report: true })')
    .replace("['iterfuse/loader']", "[{ loader: 'iterfuse/loader', options: { report: true } }]")
    .replace("'post', loader: 'iterfuse/loader'", '$&, options: { report: true }');

/** Builds `files` with the bundler of that name. `edit` may change its config. */
export function buildWith(name, files, edit = (config) => config) {
  const { args, binary, prepare = (config) => config } = bundlers[name];
  const app = createApp(name, files, (config) => edit(prepare(config)));
  return { ...app, log: app.run(args, { binary }) };
}

export const probeImports = `import { filter, map, toArray } from 'iterfuse';`;

/**
 * Declares `outcome`: the result of each chain, and whether it ran as a loop. Minifiers rename loops, so this goes by the depth
 * of the stack in a callback. A chain of methods that is stored stays as written, which shows that the measure can tell.
 */
export const probe = `
  function probe() {
    Error.stackTraceLimit = Infinity;
    const depth = () => String(new Error().stack).split('\\n').length;
    const [base, loops] = [depth(), {}];
    const spy = (name) => (n) => ((loops[name] = depth() - base < 4), n);
    const rows = [1, 2, 3], isOdd = (n) => n % 2, negate = (n) => -n;
    const stored = rows.values().map(spy('stored')).filter(isOdd).map(negate);
    const spied = map(rows, spy('named')), odd = filter(spied, isOdd), named = map(odd, negate);
    const results = [
      [...named],
      toArray(map(filter(map(rows, spy('functions')), isOdd), negate)),
      rows.values().map(spy('methods')).filter(isOdd).map(negate).toArray(),
      Array.from(stored, Number),
    ];
    return JSON.stringify({ results, loops });
  }
  const outcome = probe();`;

export const ranAsLoops = {
  results: Array(4).fill([-1, -3]),
  loops: { named: true, functions: true, methods: true, stored: false },
};

export const outcomeIn = (output) => JSON.parse(/\{"results.*?\}\}/.exec(output)[0]);

/** The lines that a report gives for the file of that name, with their verdicts. */
export const reportOn = (name, log) => [
  ...new Set(
    Array.from(log.matchAll(RegExp(`${name}:(\\d+: (not )?fused[^;\`\n]*)`, 'g')), (match) =>
      match[1].trim(),
    ),
  ),
];
