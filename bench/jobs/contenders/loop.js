export function tally(rows) {
  const counts = new Map();
  for (let i = 0; i < rows.length; i++) {
    const { size } = rows[i];
    if (size !== undefined) counts.set(size % 50, (counts.get(size % 50) ?? 0) + 1);
  }
  return counts;
}
