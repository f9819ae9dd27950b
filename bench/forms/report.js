import { geometricMean } from '../core/report.js';
import { bullets, formatRatio, markdownTable, timesTable } from '../table.js';
import { workloads } from './workloads.js';

export const contenders = {
  loop: { label: 'hand-written loop' },
  written: { label: 'as written', needsOurHelpers: true },
  babel: { label: 'with the plugin', needsOurHelpers: true, fuses: 'written' },
};

/**
 * The workloads in the overview. `fold` and `flat` are left out, because reducing an array is the plugin's best case,
 * and would flatter the mean.
 */
const FORMS = ['forOf', 'forOfMap', 'newSet', 'typed', 'range'];

const ratio = (times, a, b, names) =>
  formatRatio(geometricMean(times[a], names) / geometricMean(times[b], names));

export const report = (times) =>
  `${timesTable(times, contenders, Object.keys(workloads))}\n\n${bullets([
    `With the plugin, fold takes ${ratio(times, 'babel', 'loop', ['fold'])}× the loop's time, and flat ${ratio(times, 'babel', 'loop', ['flat'])}×.`,
  ])}`;

export const overview = (timesByEngine) =>
  markdownTable(
    ['Times as fast with the plugin', ...FORMS, 'mean'],
    Object.entries(timesByEngine).map(([engine, times]) => [
      engine,
      ...[...FORMS.map((name) => [name]), FORMS].map((names) => ratio(times, 'written', 'babel', names)),
    ]),
  );
