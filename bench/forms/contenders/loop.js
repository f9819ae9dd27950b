export { flat, fold } from '../../core/contenders/loop.js';

export function forOf(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const tripled = numbers[i] * 3;
    if (tripled % 2 === 0) sum += tripled;
  }
  return sum;
}

export function forOfMap(table) {
  let sum = 0;
  for (const n of table.values()) if (n % 2 === 0) sum += n + 1;
  return sum;
}

export function newSet(numbers) {
  const set = new Set();
  for (let i = 0; i < numbers.length; i++) set.add(numbers[i] % 100);
  return set;
}

export function typed(samples, out) {
  for (let i = 0; i < samples.length; i++) out[i] = samples[i] * 1.5;
  return out;
}

export function range(count) {
  let sum = 0;
  for (let n = 0; n < count; n++) if (n % 2 === 0) sum += n;
  return sum;
}
