import { geometricMean } from '../core/report.js';
import { bullets, formatRatio, timesTable } from '../table.js';
import { workloads } from './workloads.js';

/** Both timed versions call the engine's iterator methods, or our polyfill's if the engine has none. */
export const contenders = {
  methods: { label: 'as written', needsOurHelpers: true },
  babel: { label: 'with the plugin', needsOurHelpers: true, fuses: 'methods' },
};

export function report(times) {
  const names = Object.keys(workloads);
  const gain = (isShort) => {
    const some = names.filter((name) => name.endsWith('3') === isShort);
    return formatRatio(geometricMean(times.methods, some) / geometricMean(times.babel, some));
  };
  return `${timesTable(times, contenders, names)}\n\n${bullets([
    `The plugin makes them ${gain(false)}× as fast on thousands of items, and ${gain(true)}× on three.`,
  ])}`;
}
