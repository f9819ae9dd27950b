import { formatTime } from '../table.js';
import { contenders, geometricMean } from './report.js';

const [WIDTH, LEFT, TOP, ROW, LONGEST_BAR] = [680, 160, 40, 24, 440];
// The polyfills are far slower than the rest, and would flatten every other bar.
const CUT_OFF_NS = 40;

/** An SVG bar chart of the geometric means. */
export function chart(engine, times) {
  const bars = Object.entries(times)
    .map(([name, row]) => ({ name, mean: geometricMean(row) }))
    .filter(({ mean }) => mean)
    .sort((a, b) => a.mean - b.mean)
    .map(({ name, mean }, i) => {
      const y = TOP + i * ROW;
      const width = Math.round(Math.min(mean / CUT_OFF_NS, 1) * LONGEST_BAR);
      return `<text x="${LEFT - 8}" y="${y + 13}" text-anchor="end">${contenders[name].label.replaceAll('`', '')}</text>
<rect x="${LEFT}" y="${y}" width="${width}" height="17" fill="${contenders[name].isOurs ? '#1f6feb' : '#9aa4af'}"/>
<text x="${LEFT + width + 6}" y="${y + 13}">${formatTime(mean)}${mean > CUT_OFF_NS ? ' (cut)' : ''}</text>`;
    });
  const height = TOP + bars.length * ROW + 8;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="white"/>
<text x="12" y="22" font-weight="bold">${engine}: ns per input item, geometric mean of six workloads (less is better)</text>
${bars.join('\n')}
</svg>
`;
}
