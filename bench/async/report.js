import { bullets, formatRatio, timesTable } from '../table.js';
import { workloads } from './workloads.js';

export const contenders = {
  loop: { label: '`for await` loop' },
  functions: { label: 'iterfuse functions' },
  chain: { label: 'iterfuse `chain`' },
  'iter-ops': { label: 'iter-ops', isPeer: true },
  'core-js': { label: 'core-js', isPeer: true },
  'streaming-iterables': { label: 'streaming-iterables', isPeer: true },
  fxts: { label: 'fxts', isPeer: true },
  readable: { label: "Node's Readable", isPeer: true },
  ix: { label: 'IxJS', isPeer: true },
  'web-stream': { label: '`ReadableStream`' },
  'p-map': { label: 'p-map' },
};

export function report(times) {
  const peers = Object.keys(times).filter((name) => contenders[name].isPeer);
  const against = (workload, names) =>
    formatRatio(times.functions?.[workload] / Math.min(...names.map((name) => times[name]?.[workload])));
  return `${timesTable(times, contenders, Object.keys(workloads))}\n\n${bullets([
    `The fold takes ${against('fold', ['loop'])}× the loop's time, and ${against('fold', peers)}× the best peer's.`,
    `Read by \`for await\`, the steps take ${formatRatio(times.functions?.forAwait / times.loop?.fold)}× the loop's time, and ${against('forAwait', peers)}× the best peer's.`,
    ...['merge', 'batch'].map(
      (name) =>
        `\`${name}\` takes ${against(name, ['ix', 'streaming-iterables'])}× the time of the faster of IxJS and streaming-iterables.`,
    ),
    `\`tee\` takes ${against('tee', ['web-stream'])}× the time of \`ReadableStream\`'s.`,
    `\`mapConcurrent\` takes ${against('concurrent', ['p-map'])}× the time of \`pMapIterable\`.`,
  ])}`;
}
