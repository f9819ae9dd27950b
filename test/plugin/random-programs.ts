// Seeded random chains as text, in every form that the plugin knows.
import fc from 'fast-check';
import { adapters, consumers } from '../support/helper-table.js';
import { itemLists, rarely, stagePlans } from '../support/random-stages.js';
import { sourceKinds } from './tracing.js';

const installed = (table) => Object.keys(table).filter((name) => table[name].installed);

const collectors = [
  '[...%]',
  '[0, ...%]',
  'Array.from(%)',
  'new Set(%)',
  'new Map(%)',
  'Object.fromEntries(%)',
  "replacing(globalThis, 'Set', () => new Set(%))",
  "replacing(Set.prototype, 'add', () => new Set(%))",
  "replacing(Map.prototype, 'set', () => new Map(%))",
  "replacing(Object, 'fromEntries', () => Object.fromEntries(%))",
];

/** Each is a program's end, with a `for…of` that reads the chain. `isTurn` notes an item, and is true for one of them. */
const bodies = {
  whole: 'for (const item of %) isTurn(item);',
  break: 'for (const item of %) if (isTurn(item)) break;',
  continue: "for (let item of %) { if (isTurn(item)) continue; note('rest of the body'); }",
  labels:
    'outer: for (const again of [true, false]) inner: for (var item of %) for (;;) { if (!isTurn(item)) continue inner; if (again) continue outer; break outer; }',
  return: "for (const item of %) if (isTurn(item)) return 'early';",
  throw: "for (const item of %) if (isTurn(item)) throw new Error('the body threw');",
  await: 'return (async () => { for (const item of %) if (await isTurn(item)) break; })();',
  yield: 'const [one, two] = (function* () { for (const item of %) yield item; })(); return [one, two];',
  destructuring: 'for (const [key, value = note()] of %) isTurn([key, value]);',
  assignment:
    "const target = { set item(item) { if (isTurn(item)) throw new Error('the setter threw'); } }; for (target.item of %);",
  closures: 'const all = []; for (const item of %) all.push(() => item); return all.map((get) => get());',
  change: 'for (const item of %) if (isTurn(item)) change(item);',
};

const ranges = [
  '0, 5',
  '5, 0',
  '1, 1, { step: 1, inclusive: true }',
  '0, 1, { step: 0.25, inclusive: true }',
  '0, 6, -1',
  '6, 0, { step: -2, inclusive: true }',
  '0n, 4n',
  '0, NaN',
  '-0, 2',
  '2 ** 53, 2 ** 53 + 2, { step: 0.5, inclusive: true }',
];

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
      { arbitrary: fc.constantFrom(...collectors), weight: 2 },
      { arbitrary: fc.constantFrom(...Object.keys(bodies)), weight: 3 },
    ),
    style: fc.nat(2),
    bounds: fc.oneof({ arbitrary: fc.constant(undefined), weight: 6 }, fc.constantFrom(...ranges)),
    turn: fc.nat(3),
    spoilAt: rarely,
  });

const anyKind = [
  ...Object.keys(sourceKinds).filter((kind) => kind !== 'foreign'),
  'array',
  'generator',
  'resizable',
];
const receivers = [
  'arrayIterator',
  'mapIterator',
  'typedArray',
  'resizable',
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

/** What may stand after a named step. `tamper` replaces a method, or puts it back if it is replaced. */
const statements = [
  ...Array(6).fill(''),
  "note('between');",
  'change(3);',
  'change(1);',
  'change(0);',
  "if (isTurn('early return')) return 'early';",
  "if (isTurn('throw')) throw new Error('a statement threw');",
  'note(rows.itself?.next?.()?.value);',
  'rows.itself?.return?.();',
  "if (typeof rows.itself === 'object') Reflect.defineProperty(rows.itself ?? {}, 'next', { value: null });",
  "if (typeof rows.itself === 'object') Reflect.defineProperty(rows.itself ?? {}, Symbol.iterator, { value: null });",
  "tamper(helpers, 'next');",
  "tamper(helpers, 'return');",
  'tamper(helpers, Symbol.iterator);',
  "tamper(arrayIterators, 'return');",
];

/** Chains of functions, in which a step that has a place in `after` is stored in a variable. */
export const namedPlans = fc
  .tuple(
    withFunctions('functions').filter(({ stages }) => stages.length > 0),
    fc.array(fc.option(fc.constantFrom(...statements), { freq: 5 }), { minLength: 3, maxLength: 3 }),
  )
  .map(([plan, after]) => ({ ...plan, after }));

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
function argumentsOf(stage, position, { style, spoilAt, kind, turn, after, stages }, declarations) {
  const stageCount = stages.length;
  const { name, a, b } = stage;
  const callback = (job) => {
    const calling = (self, args) =>
      `call('stage ${position}', '${job}', ${JSON.stringify({ ...stage, name: undefined })}, ${self}, ${args})`;
    const values = job === 'fold' ? 'total, value' : 'value';
    // The plugin passes no index to a callback that cannot see one.
    return [
      `function (...args) { return ${calling('this', 'args')}; }`,
      `function (value) { return ${calling('this', '[...arguments]')}; }`,
      `(${values}, index) => ${calling('undefined', `[${values}, index]`)}`,
      `(${values}) => ${calling('undefined', `[${values}, countCall(${position})]`)}`,
    ][(turn + position) % 4];
  };
  const [test, convert, fold] = ['test', 'convert', 'fold'].map(callback);
  const out = [
    `Array(${a}).fill(0)`,
    `Object.freeze([0])`,
    `{ get length() { return (note('length'), ${a}); } }`,
  ][Math.abs(b) % 3];
  const table = {
    map: [b % 3 ? convert : callback('entry')],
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
  // Up to the last named step, each argument is evaluated at its own moment.
  const isWatched = kind === 'foreign' || !!after?.slice(position, stageCount).some((each) => each !== null);
  if (spoilAt === position) args[a % 2] = junk[b + 2];
  return Array.from(args, (text = 'undefined', i) => {
    if ((style + i) % 3 === 0) return text;
    if ((style + i) % 3 === 1)
      return `${text < 0 ? '-' : ''}computed(${text < 0 ? -text : text}, ${isWatched})`;
    return `named${declarations.push(`const named${declarations.length + 1} = ${text};`)}`;
  });
}

function toProgram(plan) {
  const declarations = [];
  const namedSteps = [];
  const isCollected = typeof plan.last === 'string';
  const stages = [...plan.stages, ...(isCollected ? [] : [plan.last])].map((stage, i) => ({
    name: stage.name,
    args: argumentsOf(stage, i, plan, declarations),
  }));
  const methods = stages.map(({ name, args }) => `.${name}(${args})`).join('');
  const operations = stages.map(({ name, args }) => `ops.${name}(${args})`);
  const [itself, receiver] = plan.bounds
    ? Array(2).fill(`lib.range(${plan.bounds})`)
    : ['rows.itself', /typed|resizable/.test(plan.kind) ? 'rows.itself.values()' : 'rows.values()'];
  function addFunction(input, { name, args }, i) {
    const call = `lib.${name}(${[input, ...args]})`;
    if (i >= plan.stages.length || typeof plan.after?.[i] !== 'string') return call;
    namedSteps.push(`${['const', 'let', 'var'][(plan.style + i) % 3]} step${i} = ${call}; ${plan.after[i]}`);
    return `step${i}`;
  }
  const chain = {
    functions: stages.reduce(addFunction, itself),
    chain: `lib.chain(${itself})${methods}`,
    methods: `${receiver}${methods}`,
    pipe: `lib.pipe(${[itself, ...operations]})`,
    pipeline: `lib.pipeline(${operations})(${itself})`,
    compile: `compile([${operations}])(${itself})`,
  }[plan.form];
  const ending = isCollected ? (bodies[plan.last] ?? `return ${plan.last};`) : 'return %;';
  const items = `[${plan.items.map((item) => JSON.stringify(item) ?? 'undefined')}]`;
  return `() => {
    const rows = source('${plan.kind}', ${items}, ${JSON.stringify(plan.faults)});
    ${declarations.join(' ')}
    const isTurn = turnAt(${plan.turn});
    ${namedSteps.join('\n')}
    ${ending.replace('%', () => chain)}
  }`;
}

export const toPrograms = (samples) =>
  samples.map((plan) => toProgram(plan.bounds ? { ...plan, kind: 'array' } : plan));

export const toModule = (programs) => `
  import * as lib from 'iterfuse';
  import { compile } from 'iterfuse/compile';
  import * as ops from 'iterfuse/ops';
  import { call, change, computed, countCall, note, replacing, source, tamper, traceAll, turnAt } from '${new URL('tracing.js', import.meta.url)}';
  const [helpers, arrayIterators] = [lib.map([], String), [].keys()].map(Object.getPrototypeOf);
  await traceAll([${programs.join(',\n')}]);`;
