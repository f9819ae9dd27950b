export function tally(rows) {
  const counts = new Map();
  for (let i = 0; i < rows.length; i++) {
    const { size } = rows[i];
    if (size !== undefined) counts.set(size % 50, (counts.get(size % 50) ?? 0) + 1);
  }
  return counts;
}

export function groupBy(rows, fn) {
  const groups = new Map();
  for (let i = 0; i < rows.length; i++) {
    const key = fn(rows[i], i);
    const group = groups.get(key);
    if (group) group.push(rows[i]);
    else groups.set(key, [rows[i]]);
  }
  return groups;
}

export function countBy(rows, fn) {
  const counts = new Map();
  for (let i = 0; i < rows.length; i++) {
    const key = fn(rows[i], i);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
