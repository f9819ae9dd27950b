import { geometricMean } from '../core/report.js';
import { formatRatio, markdownTable, timesTable } from '../table.js';
import { chains, workloads } from './workloads.js';

export const contenders = {
  written: { label: 'as written' },
  babel: { label: 'with the plugin', fuses: 'written' },
};

const NAMES = Object.keys(chains);

const namedTime = (row, names) =>
  geometricMean(
    row,
    names.map((name) => `${name}Named`),
  );

export const report = (times) => timesTable(times, contenders, Object.keys(workloads));

export const overview = (timesByEngine) =>
  markdownTable(
    ["Time ÷ one expression's", ...NAMES, 'mean', 'Times as fast with the plugin'],
    Object.entries(timesByEngine).map(([engine, { written, babel }]) => [
      engine,
      ...[...NAMES.map((name) => [name]), NAMES].map((names) =>
        formatRatio(namedTime(babel, names) / geometricMean(babel, names)),
      ),
      formatRatio(namedTime(written, NAMES) / namedTime(babel, NAMES)),
    ]),
  );
