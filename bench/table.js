export const formatTime = (ns) => (ns === undefined ? '–' : ns.toFixed(ns < 100 ? 1 : 0));

/** A dash where a contender was left out. */
export const formatRatio = (ratio) => (isFinite(ratio) && ratio > 0 ? ratio.toFixed(2) : '–');

export function markdownTable(heading, rows) {
  return [heading, heading.map((_, i) => (i ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** `times` maps contender to workload to ns per input item. */
export function timesTable(times, contenders, columns) {
  const rows = Object.entries(times).map(([name, row]) => [
    contenders[name].label,
    ...columns.map((column) => formatTime(row[column])),
  ]);
  return markdownTable(['ns per item', ...columns], rows);
}

export const bullets = (lines) => lines.map((line) => `- ${line}`).join('\n');
