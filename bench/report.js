// `times` maps contender to workload to ns per input item.
import { contenders, libraries } from './contenders.js';
import { coreWorkloads, workloads } from './workloads.js';

/** Undefined where a workload is missing. */
export function geometricMean(row, names = coreWorkloads) {
  if (!names.every((name) => row?.[name])) return undefined;
  return names.reduce((product, name) => product * row[name], 1) ** (1 / names.length);
}

export const formatTime = (ns) => (ns === undefined ? '–' : ns.toFixed(ns < 100 ? 1 : 0));

export function table(times) {
  const names = Object.keys(workloads);
  const rows = Object.entries(times).map(([contender, row]) => [
    contenders[contender],
    ...[...names.map((name) => row[name]), geometricMean(row)].map(formatTime),
  ]);
  const heading = ['ns per item', ...names, 'mean of six'];
  return [heading, heading.map((_, i) => (i ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function losses(times) {
  return Object.keys(workloads).flatMap((name) => {
    const [best] = Object.keys(libraries)
      .filter((library) => times[library][name])
      .sort((a, b) => times[a][name] - times[b][name]);
    const ratio = times.functions[name] / times[best][name];
    return ratio > 1 ? `${name} (${ratio.toFixed(2)}× ${libraries[best]}'s time)` : [];
  });
}

export function ratios(times) {
  const ratio = (a, b, names) => (geometricMean(times[a], names) / geometricMean(times[b], names)).toFixed(2);
  const fused = coreWorkloads.slice(0, 4);
  return [
    times.native && `The functions are ${ratio('native', 'functions')}× as fast as the native helpers.`,
    `The polyfill's methods are ${ratio('core-js', 'polyfill')}× as fast as core-js's.`,
    `\`compile\` takes ${ratio('compile', 'loop', fused)}× the loop's time over ${fused.map((name) => `${name} (${ratio('compile', 'loop', [name])})`).join(', ')}.`,
    `Another library beats the functions on: ${losses(times).join(', ') || 'nothing'}.`,
  ]
    .filter(Boolean)
    .map((line) => `- ${line}`)
    .join('\n');
}
