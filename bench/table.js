export const formatTime = (ns) => (ns === undefined ? '–' : ns.toFixed(ns < 100 ? 1 : 0));

/** Shows a dash for a missing ratio. A ratio is missing when one of the two implementations was not run. */
export const formatRatio = (ratio) => (isFinite(ratio) && ratio > 0 ? ratio.toFixed(2) : '–');

export function markdownTable(heading, rows) {
  return [heading, heading.map((_, i) => (i ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** `times[contender][workload]` is the time in nanoseconds per input item. */
export function timesTable(times, contenders, columns) {
  const rows = Object.entries(times).map(([name, row]) => [
    contenders[name].label,
    ...columns.map((column) => formatTime(row[column])),
  ]);
  return markdownTable(['ns per item', ...columns], rows);
}

export const bullets = (lines) => lines.map((line) => `- ${line}`).join('\n');
