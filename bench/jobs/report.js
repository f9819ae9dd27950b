import { bullets, formatRatio, timesTable } from '../table.js';
import { workloads } from './workloads.js';

export const contenders = {
  functions: { label: 'iterfuse' },
  'es-toolkit': { label: 'es-toolkit', needsHelpers: true },
  lodash: { label: 'lodash' },
  loop: { label: 'hand-written loop' },
};

export function report(times) {
  const { functions, ...others } = times;
  const against = (other) =>
    Object.keys(times[other]).map((name) => `${name} ${formatRatio(functions?.[name] / times[other][name])}`);
  return `${timesTable(times, contenders, Object.keys(workloads))}\n\n${bullets(
    Object.keys(others).map(
      (other) => `Our time ÷ ${contenders[other].label}'s: ${against(other).join(', ')}.`,
    ),
  )}`;
}
