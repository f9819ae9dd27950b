import { requireCount, requireWholeNumber, toCallback } from '../../protocol/arguments.js';
import { SKIP, type ConsumerRule } from '../../protocol/rule.js';
import type { Callback } from '../../protocol/types.js';
import { displacesText, isMissing, isText } from './keys.js';

type Entry<T> = {
  readonly item: T;
  readonly key: number;
  readonly hasText: boolean;
  readonly arrival: number;
};

/** Keeps the `count` items whose keys beat the others', in a binary heap with the worst of them on top. */
export function rankingRule<T>(
  name: string,
  count: number,
  fn: Callback<T, unknown>,
  wantsLeast: boolean,
): ConsumerRule<T, T[]> {
  requireWholeNumber(name, 'count', count);
  requireCount(name, 'count', count, count);
  const heap: Entry<T>[] = [];
  let arrivals = 0;

  const beats = (key: number, other: Entry<T>): boolean =>
    (wantsLeast ? key < other.key : key > other.key) || (other.hasText && displacesText(key, other.key));

  /** Of equal keys, the one that came first wins. */
  const ranksAfter = (a: Entry<T>, b: Entry<T>): boolean =>
    a.arrival > b.arrival ? !beats(a.key, b) : beats(b.key, a);

  function add(entry: Entry<T>): void {
    let slot = heap.length;
    while (slot > 0 && ranksAfter(entry, heap[(slot - 1) >> 1])) {
      heap[slot] = heap[(slot - 1) >> 1];
      slot = (slot - 1) >> 1;
    }
    heap[slot] = entry;
  }

  function replaceWorst(entry: Entry<T>): void {
    let slot = 0;
    for (let child = 1; child < heap.length; child = 2 * slot + 1) {
      if (child + 1 < heap.length && ranksAfter(heap[child + 1], heap[child])) child++;
      if (!ranksAfter(heap[child], entry)) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = entry;
  }

  return {
    end: count > 0 ? Infinity : 0,
    fn: toCallback(name, fn),
    decide(item, key: number) {
      const hasRoom = heap.length < count;
      if ((hasRoom || beats(key, heap[0])) && !isMissing(key))
        (hasRoom ? add : replaceWorst)({ item, key, hasText: isText(key), arrival: arrivals++ });
      return SKIP;
    },
    result: () => heap.sort((a, b) => (ranksAfter(a, b) ? 1 : -1)).map(({ item }) => item),
  };
}
