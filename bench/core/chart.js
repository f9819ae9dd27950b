import { formatTime } from '../table.js';
import { geometricMean } from './report.js';

const [WIDTH, LEFT, TOP, ROW, LONGEST_BAR] = [680, 220, 48, 32, 390];

/** The chart shows only the options that a new user would weigh. The report's table has the rest. */
const LABELS = {
  loop: 'Hand-written loop',
  babel: 'iterfuse, with the plugin',
  functions: 'iterfuse',
  'array-methods': 'Array methods',
  lodash: 'lodash',
  native: 'Built-in iterator helpers',
};

/** An SVG bar chart of the geometric means. */
export function chart(engine, times) {
  const means = Object.keys(LABELS)
    .map((name) => ({ name, mean: geometricMean(times[name]) }))
    .filter(({ mean }) => mean)
    .sort((a, b) => a.mean - b.mean);
  const bars = means.map(({ name, mean }, i) => {
    const y = TOP + i * ROW;
    const width = Math.round((mean / means.at(-1).mean) * LONGEST_BAR);
    return `<text x="${LEFT - 10}" y="${y + 17}" text-anchor="end">${LABELS[name]}</text>
<rect x="${LEFT}" y="${y}" width="${width}" height="23" fill="${LABELS[name].startsWith('iterfuse') ? '#1f6feb' : '#9aa4af'}"/>
<text x="${LEFT + width + 8}" y="${y + 17}">${formatTime(mean)} ns</text>`;
  });
  const height = TOP + bars.length * ROW + 8;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="15">
<rect width="100%" height="100%" fill="white"/>
<text x="12" y="28" font-weight="bold">Time per item on ${engine}, over six workloads. Shorter is better.</text>
${bars.join('\n')}
</svg>
`;
}
