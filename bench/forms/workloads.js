// Workloads for different forms of chain: read by `for...of` or `new Set`, or with a Map, typed array or range as the
// source. `fold` and `flat` reduce a plain array, which is the plugin's best case. Each workload reads ITEMS items.
import { ITEMS } from '../data.js';

// The numbers are in order, so that the processor predicts each branch, and only the loop's own cost shows.
const numbers = Array.from({ length: ITEMS }, (_, i) => i);
const table = new Map(numbers.entries());
const samples = Float64Array.from(numbers, (n) => n / 7);
const out = new Float64Array(ITEMS);
const groups = Array.from({ length: ITEMS / 4 }, (_, i) => ({ members: numbers.slice(i * 4, i * 4 + 4) }));

export const workloads = {
  forOf: (run) => run(numbers),
  forOfMap: (run) => run(table),
  newSet: (run) => run(numbers),
  typed: (run) => run(samples, out),
  range: (run) => run(ITEMS),
  fold: (run) => run(numbers),
  flat: (run) => run(groups),
};

export const reset = () => out.fill(0);
