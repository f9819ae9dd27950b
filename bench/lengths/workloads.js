// The core suite's `pluck` and `fold` workloads, on arrays of several lengths. Each reads about ITEMS items.
import { inListsOf, numbers, records } from '../data.js';

export const LENGTHS = [5, 20, 50, 200, 1000];

export const CHAINS = ['pluck', 'fold'];

const itemsOf = { pluck: records, fold: numbers };

/** Returns the name of the function that a workload runs, such as `pluck` for `pluck5`. */
export const chainOf = (workload) => workload.replace(/\d+$/, '');

export const workloads = Object.fromEntries(
  LENGTHS.flatMap((length) => CHAINS.map((chain) => [chain + length, inListsOf(length, itemsOf[chain])])),
);
