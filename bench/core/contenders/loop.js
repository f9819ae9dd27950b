import { PAGE, TAIL } from '../workloads.js';

export function pluck(rows) {
  const sizes = [];
  for (let i = 0; i < rows.length; i++) {
    const { size } = rows[i];
    if (size !== undefined) sizes.push(size);
  }
  return sizes;
}

export const short = pluck;

export function fold(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const tripled = numbers[i] * 3;
    if (tripled % 2 === 0) sum += tripled + 1;
  }
  return sum;
}

export function page(rows) {
  const sizes = [];
  let position = 0;
  for (const { size } of rows) {
    if (size === undefined) continue;
    if (position++ >= PAGE.begin) sizes.push(size);
    if (position === PAGE.end) break;
  }
  return sizes;
}

export function forOf(byId) {
  let sum = 0;
  for (const n of byId.values()) {
    const next = n + 1;
    if (next % 4 !== 0) sum += next;
  }
  return sum;
}

export function flat(groups) {
  let sum = 0;
  for (let i = 0; i < groups.length; i++) {
    const { members } = groups[i];
    for (let j = 0; j < members.length; j++) sum += members[j];
  }
  return sum;
}

export function fill(rows, out) {
  for (let i = 0, count = 0; i < rows.length && count < out.length; i++) {
    const { size } = rows[i];
    if (size !== undefined) out[count++] = size;
  }
  return out;
}

export function tail(rows) {
  const ring = [];
  let count = 0;
  for (const { size } of rows) if (size !== undefined) ring[count++ % TAIL] = size;
  return [...ring.slice(count % TAIL), ...ring.slice(0, count % TAIL)];
}

// The next loops are copies of `fold` and `forOf`. Calling those functions would make the engine optimise them for
// several kinds of source, whereas a real hand-written loop sees only one.
export function typed(numbers) {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) {
    const tripled = numbers[i] * 3;
    if (tripled % 2 === 0) total += tripled + 1;
  }
  return total;
}

export function set(numbers) {
  let total = 0;
  for (const n of numbers) if ((n + 1) % 4 !== 0) total += n + 1;
  return total;
}
