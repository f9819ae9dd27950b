// The workloads pluck and fold of the core suite, on arrays of several lengths. Each reads about ITEMS items.
import { inListsOf, numbers, records } from '../data.js';

export const LENGTHS = [5, 20, 50, 200, 1000];

export const CHAINS = ['pluck', 'fold'];

const itemsOf = { pluck: records, fold: numbers };

/** The contenders' function for a workload, as `pluck` is for `pluck5`. */
export const chainOf = (workload) => workload.replace(/\d+$/, '');

export const workloads = Object.fromEntries(
  LENGTHS.flatMap((length) => CHAINS.map((chain) => [chain + length, inListsOf(length, itemsOf[chain])])),
);
