// A `range` that is written in place, which nobody else can hold, so the loop may count by itself.
import type { Access } from '../../compile/reader.js';
import type { Site } from './site.js';

/** Its `read` is sources/range.ts's step, as text. */
export function accessRange(site: Site, openResult: Access['openResult']): Access {
  const bounds = site.temporary('bounds');
  const parts = ['start', 'end', 'step', 'count', 'isInclusive'] as const;
  const names = parts.map((part) => site.variable(part));
  const [start, end, step, count, isInclusive] = names;
  const read = (item: string): string => `
    ${item} = ${start} + ${step} * ${count}++;
    if (!(${step} > 0 ? ${item} < ${end} : ${item} > ${end})) {
      if (!${isInclusive} || ${item} !== ${end}) break;
      ${isInclusive} = false;
    }`;
  return {
    open: '',
    close: '',
    opening: `${bounds} = ${site.support('boundsOf')}(${site.source});
      ${parts.map((part, i) => `${names[i]} = ${bounds}.${part};`).join('')}`,
    starting: '',
    ways: (item) => [{ condition: '', read: read(item), mayBeOpen: false }],
    openResult,
  };
}
