import { SKIP, type ConsumerRule } from '../../protocol/rule.js';
import type { Callback } from '../../protocol/types.js';

/** A key that has no place in an order, such as NaN or an invalid Date. Its item is passed over. */
// oxlint-disable-next-line oxc/const-comparisons -- such a key is not even equal to itself
export const isMissing = (key: number | null): boolean => key === null || !(key <= key);

/** Keeps the first item whose key no other beats. Keys may be anything that `<` compares. */
export function extremeRule<T>(
  fn: Callback<T, unknown>,
  wantsLeast: boolean,
): ConsumerRule<T, T | undefined> {
  let item: T | undefined;
  let best: number | undefined;
  return {
    fn,
    decide(value, key: number) {
      const beatsBest = best === undefined || (wantsLeast ? key < best : key > best);
      if (beatsBest && !isMissing(key)) {
        item = value;
        best = key;
      }
      return SKIP;
    },
    result: () => item,
  };
}
