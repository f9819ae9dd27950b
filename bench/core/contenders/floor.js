// Hand-written loops that call callbacks which the engine cannot inline. A library whose loops serve many callers pays
// for the same calls, so it cannot be faster than these loops.
import { PAGE } from '../workloads.js';

function collect(rows, fn) {
  const results = [];
  for (let i = 0; i < rows.length; i++) {
    const result = fn(rows[i], i);
    if (result !== undefined) results.push(result);
  }
  return results;
}

function foldWith(numbers, first, test, second, add) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const n = first(numbers[i], i);
    if (test(n, i)) sum = add(sum, second(n, i), i);
  }
  return sum;
}

function collectPage(rows, fn) {
  const results = [];
  let [index, position] = [0, 0];
  for (const row of rows) {
    const result = fn(row, index++);
    if (result === undefined) continue;
    if (position++ >= PAGE.begin) results.push(result);
    if (position === PAGE.end) break;
  }
  return results;
}

function sumOf(values, fn, test) {
  let [index, sum] = [0, 0];
  for (const value of values) {
    const n = fn(value, index);
    if (test(n, index++)) sum += n;
  }
  return sum;
}

function foldFlat(groups, fn, add) {
  let sum = 0;
  for (let i = 0; i < groups.length; i++) {
    const members = fn(groups[i], i);
    for (let j = 0; j < members.length; j++) sum = add(sum, members[j], j);
  }
  return sum;
}

// Run each loop with other callbacks first, as a real program would. The engine then stops inlining the callback.
for (const other of [() => 1, () => 2, () => 3]) {
  for (let i = 0; i < 500; i++) {
    const items = [1, 2, 3];
    collect(items, other);
    foldWith(items, other, other, other, other);
    collectPage(items, other);
    sumOf(new Map(items.entries()).values(), other, other);
    foldFlat(items, i % 2 ? () => items : () => [1], other);
  }
}

// The callbacks are kept in an array, so that the engine cannot tell which callback a workload passes.
const fns = [
  (row) => row.size,
  (n) => n * 3,
  (n) => n % 2 === 0,
  (n) => n + 1,
  (sum, n) => sum + n,
  (n) => n % 4 !== 0,
  (group) => group.members,
];

export const pluck = (rows) => collect(rows, fns[0]);
export const short = pluck;
export const fold = (numbers) => foldWith(numbers, fns[1], fns[2], fns[3], fns[4]);
export const page = (rows) => collectPage(rows, fns[0]);
export const forOf = (byId) => sumOf(byId.values(), fns[3], fns[5]);
export const flat = (groups) => foldFlat(groups, fns[6], fns[4]);
