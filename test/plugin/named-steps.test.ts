// Chains whose steps are stored in variables. random.test.ts has many more.
import { expect } from 'chai';
import { markdownExamples } from '../docs/examples.js';
import { everyNamedStep } from './every-named-step.js';
import { printedBy } from './printed-by.js';
import { build, pathOf, runNode, transform, transformText } from './transform.js';

const imports = `import { filter, map, range, take, toArray } from 'iterfuse';\n`;
const step = 'const paid = filter(rows, isPaid);';
const countOf = (pattern, text) => text.match(pattern)?.length ?? 0;

describe('named steps', () => {
  for (const asText of [false, true])
    it(`run as a loop with every helper, reader and source, in the ${asText ? 'text' : 'tree'}`, () => {
      const files = { 'every-named.mjs': everyNamedStep };
      const [plain, fused] = [{ isPlain: true }, { asText }].map((options) =>
        runNode([build(files, options).main]),
      );
      expect(fused).to.deep.equal({ results: plain.results, unfused: [] });
      expect(plain.unfused).to.deep.equal(Object.keys(plain.results));
    });

  for (const page of ['README.md', 'docs/guide.md'])
    it(`make one loop of the first example of ${page}`, () => {
      const { code } = markdownExamples.find(({ place }) => place.startsWith(page));
      for (const output of [transform(code), transformText(code)])
        expect([output.verdicts, countOf(/function _loop/g, output.code)]).to.deep.equal([['fused'], 1]);
    });

  const fused = [
    `${step} if (a) return; try { toArray(paid); } finally {}`,
    `for (const rows of lists) { ${step} toArray(paid); }`,
    `for (;;) { var paid = filter(rows, isPaid); if (a) toArray(paid); }`,
    `if (a) { var paid = filter(rows, isPaid); } toArray(paid);`,
    `let paid; paid = filter(rows, isPaid); toArray(paid);`,
    `${step} for (let all = toArray(paid); ; );`,
    `${step} await other; yield other; toArray(paid);`,
    `const paid = filter(rows, (row) => row.paid), sum = { paid: 1 }, shadow = (paid) => paid; toArray(paid);`,
    `${step} const few = take(paid, await limit); toArray(few);`,
    `const paid: Iterable<Row> = filter(rows, isPaid) as any; type Paid = typeof paid; toArray(paid!);`,
  ];
  const typeScript = {
    filename: pathOf('a.ts'),
    parserOpts: { plugins: ['typescript', 'decorators-legacy'] },
  };
  for (const code of fused)
    it(`are fused in ${code}`, () => {
      const output = transform(`${imports} async function* run() { ${code} }`, typeScript);
      expect([output.verdicts, output.untagged.includes('function _step(')]).to.deep.equal([['fused'], true]);
    });

  const left = {
    'is read twice or more': [
      `${step} toArray(paid); function f() { declare const paid: any; paid.next(); }`,
      `${step} class A { run(@mark(paid) paid) {} } toArray(paid);`,
      `${step} toArray(paid); toArray(paid);`,
      `${step} toArray(paid); log({ paid });`,
      `${step} enum A { b = paid } toArray(paid);`,
    ],
    'is read in a loop': [
      `${step} while (a) toArray(paid);`,
      `${step} while (toArray(paid));`,
      `${step} for (const a of b) for (const row of paid);`,
      'for (const paid = filter(rows, isPaid); ; ) toArray(paid);',
      'for (;;) { if (a) { var paid = filter(rows, isPaid); } toArray(paid); }',
    ],
    'is read in a closure': [
      `${step} later(() => toArray(paid));`,
      `${step} class A { all = toArray(paid); }`,
      'let paid; function run() { paid = filter(rows, isPaid); run(); toArray(paid); }',
    ],
    'is exported': [
      `export ${step} toArray(paid);`,
      `${step} export { paid };`,
      `${step} toArray(paid); export default paid;`,
    ],
    'is assigned more than once': [
      'let paid = filter(rows, isPaid); paid = other; toArray(paid);',
      'function run(paid) { paid = filter(rows, isPaid); toArray(paid); }',
      'for (let paid of all) { paid = filter(rows, isPaid); toArray(paid); }',
    ],
    'an eval can see': [`${step} later(() => eval(text)); toArray(paid);`],
    'no later statement reads': [step, 'log(paid); var paid = filter(rows, isPaid);'],
  };
  for (const [reason, programs] of Object.entries(left))
    it(`stay as written in a variable that ${reason}`, () => {
      for (const program of programs) {
        const { verdicts, code } = transform(imports + program, typeScript);
        expect(verdicts, program).to.deep.equal([`it is stored in a variable that ${reason}`]);
        expect(code).not.to.match(/_step|_loop/);
      }
    });

  it('stay as written in a variable that a namespace exports', () => {
    const code = `${imports} namespace A { export ${step} toArray(paid); }`;
    expect(transform(code, typeScript).verdicts).to.deep.equal(['it is stored']);
  });

  it('leave the rest of the chain its loop, if one variable or step must stay', () => {
    const rest = 'const ids = map(paid, toId); toArray(ids);';
    for (const [start, reason] of [
      [`${step} log(paid);`, 'it is stored in a variable that is read twice or more'],
      ['const paid = filter(...args);', 'it has a spread argument'],
      [`other();\n// iterfuse-ignore\n${step}`, 'it is marked iterfuse-ignore'],
    ])
      expect(transform(imports + start + rest).verdicts).to.deep.equal([reason, 'fused']);
  });

  it('have one line in the report, at the first step', () => {
    expect(transform(`${imports}${step}\nconst ids = map(paid, toId);\ntoArray(ids);`).report).to.deep.equal([
      `${pathOf('input.js')}:2: fused \`filter(rows, isPaid)\``,
    ]);
  });

  it('count a named range themselves, unless other code could read that', () => {
    const counts = (code) => transform(`${imports} ${code}`).code.includes('boundsOf');
    const reader = 'toArray(map(numbers, fn));';
    expect(counts(`const numbers = range(0, 3); ${reader}`)).to.equal(true);
    expect(counts(`const numbers = range(0, 3); numbers.next(); ${reader}`)).to.equal(false);
    expect(counts(`if (a) var numbers = range(0, 3); ${reader}`)).to.equal(false);
    expect(counts(`const numbers = range(0, 3); { const range = 1; ${reader} }`)).to.equal(false);
  });

  it('call a function that a test has put in the place of any step', () => {
    const code = `const lib = require('iterfuse'); PRELUDE
      function run() {
        const odd = lib.filter([1, 2, 3], (n) => n % 2);
        const twice = lib.flatMap(odd, (n) => [n, n]);
        const few = lib.take(twice, 3);
        return lib.toArray(few);
      }
      print(...['filter', 'flatMap', 'take', 'toArray'].map((name) => {
        let seen;
        const original = lib[name];
        lib[name] = (source, ...args) => ((seen = String(source)), original(source, ...args));
        const result = run().join();
        lib[name] = original;
        return [seen, result];
      }));`;
    expect(printedBy({ 'mocked-steps.cjs': code })).to.deep.equal([
      ['1,2,3', '1,1,3'],
      ...Array(3).fill(['[object Iterator Helper]', '1,1,3']),
    ]);
  });

  it('let go of their source once they are read', () => {
    const code = `import { count, filter } from 'iterfuse';
      let weak;
      const load = () => (weak = new WeakRef([1])).deref();
      const odd = filter(load(), (n) => n % 2);
      const total = count(odd);
      await new Promise(setImmediate);
      gc();
      console.log(JSON.stringify([total, !weak.deref()]));`;
    expect(runNode(['--expose-gc', build({ 'release.mjs': code }).main])).to.deep.equal([1, true]);
  });
});
