import { contenders as core, geometricMean } from '../core/report.js';
import { formatRatio, formatTime, markdownTable } from '../table.js';
import { CHAINS, LENGTHS } from './workloads.js';

/** This suite reuses the implementations in bench/core/contenders. */
export const contenders = Object.fromEntries(
  ['loop', 'babel', 'functions', 'array-methods', 'native'].map((name) => [
    name,
    { ...core[name], suite: 'core' },
  ]),
);

export function report(times) {
  const timeOf = (name, length) =>
    geometricMean(
      times[name],
      CHAINS.map((chain) => chain + length),
    );
  const row = (label, format) => [label, ...LENGTHS.map(format)];
  return markdownTable(
    ['ns per item, on arrays of', ...LENGTHS],
    [
      ...Object.keys(times).map((name) =>
        row(contenders[name].label, (length) => formatTime(timeOf(name, length))),
      ),
      row("functions' speed ÷ native helpers'", (length) =>
        formatRatio(timeOf('native', length) / timeOf('functions', length)),
      ),
    ],
  );
}
