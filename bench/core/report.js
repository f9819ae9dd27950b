// Formats the results. `times[contender][workload]` is the time in nanoseconds per input item.
import { bullets, formatRatio, markdownTable, timesTable } from '../table.js';
import { workloads } from './workloads.js';

const lazy = (label, traits) => ({ label, isLibrary: true, isLazy: true, ...traits });

/**
 * The contenders are the implementations that are timed. The code of each is in `contenders/<name>.js`. A contender
 * with `fuses: 'x'` has no file. Its code is `contenders/x.js`, run through the Babel plugin.
 */
export const contenders = {
  loop: { label: 'hand-written loop' },
  floor: { label: 'the same, with real calls' },
  babel: { label: 'functions, with the plugin', fuses: 'functions' },
  'babel-polyfill': { label: 'polyfill, with the plugin', fuses: 'polyfill' },
  compile: { label: 'iterfuse `compile`' },
  functions: { label: 'iterfuse functions' },
  chain: { label: 'iterfuse `chain`' },
  polyfill: { label: 'iterfuse polyfill' },
  'array-methods': { label: 'array methods' },
  native: { label: 'native helpers', isNative: true },
  'core-js': lazy('core-js'),
  'es-iterator-helpers': lazy('es-iterator-helpers'),
  'es-toolkit': lazy('es-toolkit', { needsHelpers: true }),
  stdlib: lazy('@stdlib'),
  'iter-ops': lazy('iter-ops'),
  iterare: lazy('iterare'),
  // remeda does not count as lazy: on an array, it builds whole intermediate arrays unless a later step can stop early.
  remeda: { label: 'remeda', isLibrary: true },
  lodash: { label: 'lodash', isLibrary: true },
};

/** The workloads that the geometric means cover. */
const CORE = ['pluck', 'short', 'fold', 'page', 'forOf', 'flat'];

/** The core workloads that the plugin fuses into one loop with their final call, such as `reduce` or `toArray`. */
const FUSED = CORE.filter((name) => name !== 'forOf');

/** Returns NaN if `row` lacks one of the workloads. */
export const geometricMean = (row, names = CORE) =>
  names.reduce((product, name) => product * row?.[name], 1) ** (1 / names.length);

const ratio = (times, a, b, names) => geometricMean(times[a], names) / geometricMean(times[b], names);

const having = (times, trait) => Object.keys(times).filter((name) => contenders[name][trait]);

/** For each workload, compares iterfuse's plain functions with the fastest of `others`: our time divided by theirs. */
function againstBest(times, others, names) {
  return names.map((name) => {
    const [best] = others
      .filter((other) => times[other][name])
      .sort((a, b) => times[a][name] - times[b][name]);
    return { name, best, ratio: ratio(times, 'functions', best, [name]) };
  });
}

export function report(times) {
  const withMeans = Object.fromEntries(
    Object.entries(times).map(([name, row]) => [
      name,
      { ...row, 'mean of six': geometricMean(row) || undefined },
    ]),
  );
  const show = (...args) => formatRatio(ratio(times, ...args));
  const within = (name, a, b) => formatRatio(times[name]?.[a] / times[name]?.[b]);
  const losses = againstBest(times, having(times, 'isLibrary'), Object.keys(workloads))
    .filter((loss) => loss.ratio > 1)
    .map((loss) => `${loss.name} (${formatRatio(loss.ratio)}× ${contenders[loss.best].label}'s time)`);
  return `${timesTable(withMeans, contenders, [...Object.keys(workloads), 'mean of six'])}\n\n${bullets([
    `The functions take ${show('functions', 'floor')}× the time of the loop with real calls, and \`chain\` ${show('chain', 'functions')}× theirs.`,
    `Over ${FUSED.join(', ')}, the plugin makes the functions ${show('functions', 'babel', FUSED)}× as fast, at ${show('babel', 'loop', FUSED)}× the loop's time, and the polyfill ${show('polyfill', 'babel-polyfill', FUSED)}× as fast.`,
    `\`compile\` takes ${show('compile', 'loop', CORE.slice(0, 4))}× the loop's time over the first four.`,
    `A compiled pluck takes ${show('compile', 'functions', ['pluck'])}× the functions' time.`,
    `A typed array takes ${within('functions', 'typed', 'fold')}× an array's time, and ${within('compile', 'typed', 'fold')}× compiled. A Set takes ${within('functions', 'set', 'forOf')}× a Map's.`,
    `Another library beats the functions on: ${losses.join(', ') || 'nothing'}.`,
  ])}`;
}

export function overview(timesByEngine) {
  const rows = Object.entries(timesByEngine).map(([engine, times]) => {
    // A library that lacks a workload is compared on the workloads that it has.
    const speeds = having(times, 'isLibrary').map((name) =>
      ratio(
        times,
        name,
        'functions',
        CORE.filter((workload) => times[name][workload]),
      ),
    );
    const worst = Math.max(...againstBest(times, having(times, 'isLazy'), CORE).map((each) => each.ratio));
    return [
      engine,
      ...[
        ratio(times, 'native', 'functions'),
        Math.min(...speeds),
        worst,
        ratio(times, 'core-js', 'polyfill'),
      ].map(formatRatio),
    ];
  });
  return markdownTable(
    [
      'Engine',
      "Functions' speed ÷ native helpers'",
      "÷ the fastest other library's",
      "Worst workload's time ÷ the best lazy library's",
      "Polyfill's speed ÷ core-js's",
    ],
    rows,
  );
}
