/** The loop of the for-of workload. */
export function sumWithForOf(numbers) {
  let sum = 0;
  for (const n of numbers) sum += n;
  return sum;
}

/** Fills a buffer, for the libraries that cannot do so themselves. */
export function copyInto(out, values) {
  let count = 0;
  for (const value of values) {
    out[count++] = value;
    if (count === out.length) break;
  }
  return out;
}
