// Declarations that Babel's scopes miss must not make the plugin take a name for an outer one.
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { write } from '../../scripts/write.js';
import { pathOf, runNode, transform, transformText } from './transform.js';

const start = `require('iterfuse/polyfill');
  const { filter, toArray } = require('iterfuse');
  const rows = ['a', 'b'], label = (row) => row, indexOf = (row, index) => index, mine = () => ['mine'];
  const print = (value) => console.log(JSON.stringify(value));`;

const uses = {
  label: { value: 'indexOf', use: 'print(rows.values().map(label).toArray())', expected: [0, 1] },
  filter: { value: 'mine', use: 'print(toArray(filter(rows, (row) => row)))', expected: ['mine'] },
  Set: {
    value: 'function () { return ["mine"]; }',
    use: 'print(new Set(filter(rows, label)))',
    expected: ['mine'],
  },
};

const declarations = {
  'a parameter property': 'class A { constructor(private NAME: any) { USE; } } new A(VALUE);',
  'a parameter property with a default':
    'class A { constructor(readonly NAME: any = VALUE) { (() => USE)(); } } new A();',
  'a merged namespace': 'namespace A { export const NAME = VALUE; } namespace A { USE; }',
  'an assigned member of a namespace':
    'namespace A { export let NAME = (a) => a; export const run = () => USE; } A.NAME = VALUE; A.run();',
  'an alias in a namespace':
    'namespace B { export const b = VALUE; } namespace A { import NAME = B.b; USE; }',
  'a member of an enum': 'enum A { NAME = (VALUE) as any, b = (USE, 1) }',
  'a function in a block': '(function () { { function NAME(a, b) { return (VALUE)(a, b); } } USE; })();',
  'an eval that declares': `(function () { eval('var NAME = VALUE'); USE; })();`,
  'an eval that assigns': `(function () { let NAME = (a) => a; (() => eval('NAME = VALUE'))(); USE; })();`,
};

describe('a name that is declared by', () => {
  for (const [kind, declaration] of Object.entries(declarations))
    it(`${kind} keeps its meaning`, () => {
      const program = Object.entries(uses).map(([name, { value, use }]) =>
        declaration
          .replaceAll('NAME', name)
          .replaceAll('VALUE', value)
          .replace('USE', use)
          .replace(/\b[AB]\b/g, `$&${name}`),
      );
      const isTypeScript = /namespace|enum|class/.test(declaration);
      const text = `${start} const all = []; ${program.join('\n').replaceAll('print(', 'all.push(')} print(all);`;
      const { code } = transformText(text, { filename: pathOf('scopes.cts') });
      write(pathOf('scopes.cjs'), isTypeScript ? transformSync(code, { loader: 'ts' }).code : code);
      expect(runNode([pathOf('scopes.cjs')])).to.deep.equal(
        Object.values(uses).map(({ expected }) => expected),
      );
    });

  it('an enum or a namespace is not taken for ours', () => {
    const options = { filename: pathOf('a.ts'), parserOpts: { plugins: ['typescript'] } };
    for (const code of [
      'function f() { enum some {} some(rows, fn); }',
      'namespace A.some { some(rows, fn); }',
      'namespace A { export namespace some {} } namespace A { some(rows, fn); }',
      'declare namespace A { const some: any; } namespace A { some(rows, fn); }',
    ])
      expect(transform(`import { some } from 'iterfuse'; ${code}`, options).verdicts, code).to.deep.equal([]);
  });

  it('something elsewhere in the file costs no loop', () => {
    const code = `import { some } from 'iterfuse'; class A { constructor(private some: any) {} run() { some(rows, fn); } }
      enum D { some } namespace C { export function some() {} } namespace D { some(rows, fn); }`;
    expect(transformText(code, { filename: pathOf('a.ts') }).verdicts).to.deep.equal(['fused', 'fused']);
    expect(transformText(`${start} eval('require'); toArray(rows, label);`).verdicts).to.deep.equal([
      'fused',
    ]);
  });

  it('a function declaration tells how many arguments the callback can see', () => {
    const passesIndex = (parameters) =>
      /argument\(item, /.test(
        transform(`export function fn(${parameters}) {} for (const a of rows.values().map(fn));`).code,
      );
    expect(['row', 'row, index'].map(passesIndex)).to.deep.equal([false, true]);
  });

  it('a sloppy eval is reported', () => {
    expect(transformText(`${start} eval(text); toArray(rows, label);`).verdicts).to.deep.equal([
      'an eval may declare variables around it',
    ]);
  });
});
