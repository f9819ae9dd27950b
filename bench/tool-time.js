// Measures the time that the plugin adds to a Vite build and to Node's start-up. Each figure is the best of several
// processes, which alternate between running with and without the plugin.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { write } from '../scripts/write.js';
import { nodeBinary } from '../test/engines/engines.js';
import { formatRatio, markdownTable } from './table.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = join(root, 'bench/.cache/tool-time');
const ROUNDS = 21;

const withoutChain = (i) => `export interface Row${i} { id: number; name: string }
export function job${i}(byId: Map<number, Row${i}>, extra: Record<string, number>): string[] {
  const names = Object.keys(extra).filter((name) => extra[name] > ${i});
  for (const row of byId.values()) if (row.id % ${i + 2} === 0) names.push(row.name);
  return names.map((name) => name.toUpperCase());
}`;

const withChain = (i) => `import { filterMap, toArray } from 'iterfuse';
${withoutChain(i)}
export const sizes${i} = (rows: { size?: number }[]) => toArray(filterMap(rows, (row) => row.size));
export const hasNegative${i} = (ids: Set<number>) => ids.values().some((id) => id < 0);`;

function writeProject(modules, chains) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(root, join(folder, 'node_modules/iterfuse'));
  write(join(folder, 'package.json'), '{ "type": "module" }');
  write(join(folder, 'tsconfig.json'), '{}');
  const numbers = Array.from({ length: modules }, (_, i) => i);
  for (const i of numbers) write(join(folder, `src/${i}.ts`), (i < chains ? withChain : withoutChain)(i));
  write(join(folder, 'index.ts'), numbers.map((i) => `export * from './src/${i}.ts';`).join('\n'));
  const build = `build: { lib: { entry: 'index.ts', formats: ['es'] } }`;
  write(join(folder, 'plain.js'), `export default { ${build} };`);
  write(
    join(folder, 'fused.js'),
    `import iterfuse from 'iterfuse/vite'; export default { plugins: [iterfuse()], ${build} };`,
  );
}

function compare(name, commands) {
  const best = [Infinity, Infinity];
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const start = performance.now();
    execFileSync(nodeBinary('24'), commands[round % 2], { cwd: folder });
    best[round % 2] = Math.min(best[round % 2], performance.now() - start);
  }
  return [name, ...[...best, best[1] - best[0]].map(Math.round), formatRatio(best[1] / best[0])];
}

const vite = join(root, 'test/tools/node_modules/vite/bin/vite.js');
const viteBuilds = ['plain.js', 'fused.js'].map((config) => [vite, 'build', '--config', config]);
const nodeRuns = [['index.ts'], ['--import', 'iterfuse/register', 'index.ts']];

const rows = [
  ['Vite, 1,000 modules with no chain', 1000, 0, viteBuilds],
  ['Vite, 1,000 modules, 20 with chains', 1000, 20, viteBuilds],
  ['Node, 20 modules with no chain', 20, 0, nodeRuns],
  ['Node, 20 modules with chains', 20, 20, nodeRuns],
].map(([name, modules, chains, commands]) => {
  writeProject(modules, chains);
  return compare(name, commands);
});
rmSync(folder, { recursive: true });
console.log(markdownTable(['ms', 'without', 'with', 'added', 'ratio'], rows));
