// Generates a counter that a loop uses instead of reading a `range(…)` iterator. This applies only if no other code
// reads that iterator.
import type { Access } from '../../compile/reader.js';
import type { Site } from './site.js';

/**
 * Returns the code that gives the loop each number. `helper` is an expression for the iterator that `range` returned.
 * `read` below duplicates the logic of `nextNumber` in sources/range.ts, so change the two together.
 */
export function accessRange(site: Site, helper: string, openResult: Access['openResult']): Access {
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
    opening: `${bounds} = ${site.support('boundsOf')}(${helper});
      ${parts.map((part, i) => `${names[i]} = ${bounds}.${part};`).join('')}`,
    starting: '',
    readPaths: (item) => [{ condition: '', read: read(item), mayBeOpen: false }],
    openResult,
  };
}
