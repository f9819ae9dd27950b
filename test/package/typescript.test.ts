import { expect } from 'chai';
import { entries } from '../../scripts/entries.js';
import { compilers, typeErrors } from '../support/compilers.js';
import { projectWithTarball } from './project.js';

const bareIterator = 'export const bare: Iterator<number> = { next: () => ({ value: 1, done: false }) };';

const standardUses = `
  export const text: string = [1].values().map((n) => n + 1).chunks(2).windows(1).join();
  export const found: boolean = Iterator.concat([1], [2]).includes(2);
  export const pairs: [number, string][] = Iterator.zip([[1], ['a']]).toArray();
  export const keyed: { a: number }[] = Iterator.zipKeyed({ a: [1] }).toArray();
  export class Ones extends Iterator<number> { next(): IteratorResult<number, undefined> { return { value: 1, done: false }; } }
  ${bareIterator}
  export const wrapped: number[] = Iterator.from(bare).take(1).toArray();`;

const extensionUses = `
  declare function rows(): Generator<{ size?: number }>;
  export const sizes: number[] = rows().filterMap((row) => row.size).slice(-3).toArray();
  export const buffer: Float64Array = new Set([1]).values().toArray(new Float64Array(1));
  // @ts-expect-error strings do not fit
  ['a'].values().toArray(new Float64Array(1));`;

const pureEntries = entries
  .filter((entry) => !entry.installs && !entry.isForTools)
  .map(({ subpath }) => `iterfuse${subpath.slice(1)}`);

// Exported without annotations: the user's declaration files must be able to name each type.
const programs = {
  'the pure entries, which declare no globals': `
    import { chain, filterMap, from, pipeline, thunk, take, zip, zipKeyed } from 'iterfuse';
    import * as async from 'iterfuse/async';
    import { compile } from 'iterfuse/compile';
    import { install } from 'iterfuse/install';
    import * as op from 'iterfuse/ops';
    import { array2iterator } from 'iterfuse/stdlib';
    export const results = { a: filterMap([1], String), b: chain([1]).take(1), c: zip([[1]]), d: zipKeyed({ a: [1] }), e: from([1]) };
    export const stages = { a: op.take(1), b: op.map(String), c: op.join(), d: thunk(take, 1) };
    export const others = { a: pipeline(op.take(1)), b: compile(op.join()), c: install(), d: array2iterator([1]) };
    export const waiting = { a: async.map([1], String), b: async.chain([1]).take(1), c: async.mapConcurrent([1], (_n, _i, signal) => signal, { concurrency: 1 }) };
    export const restarted = array2iterator([1])[Symbol.iterator]();
    export const reexported = { ...async };
    export const narrowing = [op.filter(Array.isArray), op.groupBy(String), op.toArray()] as const;
    export const generic = <T,>(items: T[]) => filterMap(items, (item) => item);
    ${bareIterator}
    // @ts-expect-error not installed
    [1].values().filterMap(String);`,
  'polyfill/standard, which does not type the extensions': `
    import 'iterfuse/polyfill/standard';
    ${standardUses}
    // @ts-expect-error not installed
    [1].values().slice(1);
    // @ts-expect-error not installed
    [1].values().toArray([0]);`,
  polyfill: `import 'iterfuse/polyfill'; import { take } from 'iterfuse'; ${standardUses} ${extensionUses}
    export const mixed = take([1], 1).slice(-1).toArray();`,
  'polyfill/extensions': `import 'iterfuse/polyfill/extensions'; ${extensionUses}`,
  'polyfill/extensions and polyfill/standard': `import 'iterfuse/polyfill/extensions'; import 'iterfuse/polyfill/standard'; ${standardUses} ${extensionUses}`,
  'polyfill/legacy': `import 'iterfuse/polyfill/legacy'; ${standardUses} ${extensionUses}`,
};

for (const [version, compiler] of Object.entries(compilers)) {
  for (const lib of ['es2020', 'esnext']) {
    describe(`TypeScript ${version} with lib ${lib}`, () => {
      function check(program) {
        const project = projectWithTarball();
        const files = ['user.mts', 'user.cts'].map((file) => project.write(file, program));
        const compilerOptions = {
          lib: [lib],
          target: 'es2020',
          module: 'nodenext',
          strict: true,
          skipLibCheck: false,
          types: [],
          declaration: true,
          outDir: 'out',
        };
        project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
        expect(typeErrors(compiler, [], project.folder)).to.equal('');
      }

      for (const [name, program] of Object.entries(programs))
        it(`compiles a user of ${name}`, () => check(program));

      for (const entry of pureEntries) {
        it(`can name the type of each export of ${entry}`, async () => {
          const names = Object.keys(await import(entry));
          check(
            `import { ${names} } from '${entry}'; export const kit = { ${names} }; export const list = [${names}] as const;`,
          );
        });
      }
    });
  }
}
