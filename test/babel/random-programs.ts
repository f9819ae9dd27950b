// Seeded random chains as text, in every form that the plugin knows.
import fc from 'fast-check';
import { adapters, consumers } from '../support/helper-table.js';
import { itemLists, rarely, stagePlans } from '../support/random-stages.js';
import { sourceKinds } from './tracing.js';

const installed = (table) => Object.keys(table).filter((name) => table[name].installed);

const plansOf = (form, lazy, last, kinds) =>
  fc.record({
    form: fc.constant(form),
    items: itemLists,
    kind: fc.constantFrom(...kinds),
    faults: fc.record({
      throwAt: fc.oneof({ arbitrary: fc.constant(-9), weight: 4 }, fc.nat(6)),
      close: fc.constantFrom(0, 0, 1, 2),
    }),
    stages: fc.array(stagePlans(lazy), { maxLength: 3 }),
    last: fc.oneof(
      { arbitrary: stagePlans(last), weight: 5 },
      fc.constantFrom('[...%]', '[0, ...%]', 'Array.from(%)'),
    ),
    style: fc.nat(2),
    spoilAt: rarely,
  });

const anyKind = [...Object.keys(sourceKinds).filter((kind) => kind !== 'foreign'), 'array', 'generator'];
const receivers = [
  'arrayIterator',
  'mapIterator',
  'generator',
  'generator',
  'heir',
  'heir',
  'array',
  'foreign',
  'bare',
  'nothing',
];
const withFunctions = (form) => plansOf(form, Object.keys(adapters), Object.keys(consumers), anyKind);

export const plans = fc.oneof(...['functions', 'chain', 'pipe', 'pipeline', 'compile'].map(withFunctions), {
  arbitrary: plansOf('methods', installed(adapters), installed(consumers), receivers),
  weight: 5,
});

const junk = [
  'null',
  '-1',
  '{}',
  '"2"',
  'new Set()',
  'String',
  'undefined',
  '1.5',
  '{ valueOf: () => (note("valueOf"), -1) }',
];

/** The arguments of a stage: written in place, named, or computed. */
function argumentsOf(stage, position, { style, spoilAt, kind }, declarations) {
  const { name, a, b } = stage;
  const callback = (job) =>
    `function (...args) { return call('stage ${position}', '${job}', ${JSON.stringify({ ...stage, name: undefined })}, this, args); }`;
  const [test, convert, fold] = ['test', 'convert', 'fold'].map(callback);
  const out = [
    `Array(${a}).fill(0)`,
    `Object.freeze([0])`,
    `{ get length() { return (note('length'), ${a}); } }`,
  ][Math.abs(b) % 3];
  const table = {
    map: [convert],
    filterMap: b % 2 ? [convert, '"this"'] : [convert],
    mapNumeric: b % 2 ? [convert, `{ get invalid() { return (note('options'), 'invalid'); } }`] : [convert],
    flatMap: [callback('inner')],
    take: [a],
    drop: [a],
    slice: b === 6 ? [a] : [b === -2 ? -a : a, b],
    chunks: [a + 1],
    windows: b % 2 ? [a + 1, '"allow-partial"'] : [a + 1],
    reduce: b % 2 ? [fold] : [fold, ['0', '{}', 'undefined'][a % 3]],
    toArray: [[], [out], [convert], [out, convert, '"this"']][Math.abs(a + b) % 4],
    readInto: [out],
    includes: b < 0 ? [a] : [a, b],
    join: b < 0 ? [] : ['"-"'],
    smallestBy: [a, convert],
    largestBy: [a, convert],
    count: [],
    first: [],
    last: [],
  };
  const args = [...(table[name === 'scan' ? 'reduce' : name] ?? [test])];
  if (spoilAt === position) args[a % 2] = junk[b + 2];
  return Array.from(args, (text = 'undefined', i) => {
    if ((style + i) % 3 === 0) return text;
    if ((style + i) % 3 === 1)
      return `${text < 0 ? '-' : ''}computed(${text < 0 ? -text : text}, ${kind === 'foreign'})`;
    return `named${declarations.push(`const named${declarations.length + 1} = ${text};`)}`;
  });
}

function toProgram(plan) {
  const declarations = [];
  const isCollected = typeof plan.last === 'string';
  const stages = [...plan.stages, ...(isCollected ? [] : [plan.last])].map((stage, i) => ({
    name: stage.name,
    args: argumentsOf(stage, i, plan, declarations),
  }));
  const methods = stages.map(({ name, args }) => `.${name}(${args})`).join('');
  const operations = stages.map(({ name, args }) => `ops.${name}(${args})`);
  const chain = {
    functions: stages.reduce((input, { name, args }) => `lib.${name}(${[input, ...args]})`, 'rows.itself'),
    chain: `lib.chain(rows.itself)${methods}`,
    methods: `rows.values()${methods}`,
    pipe: `lib.pipe(${['rows.itself', ...operations]})`,
    pipeline: `lib.pipeline(${operations})(rows.itself)`,
    compile: `compile([${operations}])(rows.itself)`,
  }[plan.form];
  const items = `[${plan.items.map((item) => JSON.stringify(item) ?? 'undefined')}]`;
  return `() => {
    const rows = source('${plan.kind}', ${items}, ${JSON.stringify(plan.faults)});
    ${declarations.join(' ')}
    return ${isCollected ? plan.last.replace('%', () => chain) : chain};
  }`;
}

export const toPrograms = (samples) => samples.map(toProgram);

export const toModule = (programs) => `
  import * as lib from 'iterfuse';
  import { compile } from 'iterfuse/compile';
  import * as ops from 'iterfuse/ops';
  import { call, computed, note, source, traceAll } from '${new URL('tracing.js', import.meta.url)}';
  traceAll([${programs.join(',\n')}]);`;
