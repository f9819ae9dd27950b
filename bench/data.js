// Seeded random input. A pattern such as `id % 3` would let the processor predict every branch.
export const ITEMS = 8000;

let state = 20261218;

/** The Lehmer generator of Park and Miller. */
export function randomBelow(limit) {
  state = (state * 48271) % 2147483647;
  return state % limit;
}

const ids = Array.from({ length: ITEMS }, (_, id) => id);

/** The numbers are all different, so that a Set of them holds all ITEMS entries. */
export const numbers = ids.map((id) => id * 8 + randomBelow(8));

export const records = ids.map((id) => ({
  id,
  size: randomBelow(3) === 0 ? undefined : randomBelow(1000),
  kind: 'kind' + randomBelow(50),
  rank: randomBelow(1e6),
}));

export function* streamRecords() {
  for (let i = 0; i < records.length; i++) yield records[i];
}

/** Makes a workload that cuts `items` into arrays of `length`, and calls the function under test on each array. */
export function inListsOf(length, items) {
  const count = Math.floor(items.length / length);
  const lists = Array.from({ length: count }, (_, i) => items.slice(i * length, (i + 1) * length));
  return (run) => {
    let result;
    for (let i = 0; i < lists.length; i++) result = run(lists[i]);
    return result;
  };
}
