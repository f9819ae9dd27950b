import { requireCount, requireWholeNumber, toCallback } from '../../protocol/arguments.js';
import { SKIP, type ConsumerRule } from '../../protocol/rule.js';
import type { Callback } from '../../protocol/types.js';
import { isNumeric, isText, isIncomparableWithText } from './keys.js';

type Entry<T> = {
  readonly item: T;
  readonly key: number;

  readonly arrival: number;
};

/**
 * Implements `smallestBy` and `largestBy`. The best `count` items so far are kept in a binary heap, with the worst of
 * them on top. Text keys get a second heap, because `<` cannot order a pair such as 3 and 'n/a' (see keys.ts).
 */
export function rankingRule<T>(
  name: string,
  count: number,
  fn: Callback<T, unknown>,
  wantsLeast: boolean,
): ConsumerRule<T, T[]> {
  requireWholeNumber(name, 'count', count);
  requireCount(name, 'count', count, count);
  const numeric: Entry<T>[] = [];
  const text: Entry<T>[] = [];
  let isTextBehind = false;
  let arrivals = 0;

  const beats = (a: number, b: number): boolean => (wantsLeast ? a < b : a > b);

  /** Whether `a` ranks behind `b`. Of two entries with equal keys, the earlier wins. */
  const ranksAfter = (a: Entry<T>, b: Entry<T>): boolean =>
    a.arrival > b.arrival ? !beats(a.key, b.key) : beats(b.key, a.key);

  function add(heap: Entry<T>[], entry: Entry<T>): void {
    let slot = heap.length;
    while (slot > 0 && ranksAfter(entry, heap[(slot - 1) >> 1])) {
      heap[slot] = heap[(slot - 1) >> 1];
      slot = (slot - 1) >> 1;
    }
    heap[slot] = entry;
  }

  function replaceWorst(heap: Entry<T>[], entry: Entry<T>): void {
    let slot = 0;
    for (let child = 1; child < heap.length; child = 2 * slot + 1) {
      if (child + 1 < heap.length && ranksAfter(heap[child + 1], heap[child])) child++;
      if (!ranksAfter(heap[child], entry)) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = entry;
  }

  const sorted = (entries: Entry<T>[]): Entry<T>[] => entries.sort((a, b) => (ranksAfter(a, b) ? 1 : -1));

  return {
    end: count > 0 ? Infinity : 0,
    fn: toCallback(name, fn),
    decide(item, key: number) {
      const heap = isNumeric(key) ? numeric : isText(key) && text;
      if (!heap) return SKIP;
      isTextBehind ||= heap === numeric && isIncomparableWithText(key);
      if (heap.length < count) add(heap, { item, key, arrival: arrivals++ });
      else if (beats(key, heap[0].key)) replaceWorst(heap, { item, key, arrival: arrivals++ });
      return SKIP;
    },
    result() {
      const entries = isTextBehind ? sorted(numeric).concat(sorted(text)) : sorted(numeric.concat(text));
      return entries.slice(0, count).map(({ item }) => item);
    },
  };
}
