import { SKIP, type ConsumerRule } from '../../protocol/rule.js';
import type { Callback } from '../../protocol/types.js';
import { isNumeric, isText, isIncomparableWithText } from './keys.js';

/**
 * Implements `minBy` and `maxBy`. Of items with equal keys, the first wins. The best numeric key and the best text key
 * are tracked separately, because `<` cannot order a pair such as 3 and 'n/a' (see keys.ts).
 */
export function extremeRule<T>(
  fn: Callback<T, unknown>,
  wantsLeast: boolean,
): ConsumerRule<T, T | undefined> {
  let numericItem: T | undefined;
  let numericKey: number | undefined;
  let textItem: T | undefined;
  let textKey: number | undefined;
  let isTextBehind = false;
  const beats = (key: number, best: number | undefined): boolean =>
    best === undefined || (wantsLeast ? key < best : key > best);
  return {
    fn,
    decide(item, key: number) {
      if (isNumeric(key)) {
        isTextBehind ||= isIncomparableWithText(key);
        if (!beats(key, numericKey)) return SKIP;
        numericItem = item;
        numericKey = key;
      } else if (isText(key) && beats(key, textKey)) {
        textItem = item;
        textKey = key;
      }
      return SKIP;
    },
    result: () =>
      !isTextBehind && textKey !== undefined && beats(textKey, numericKey) ? textItem : numericItem,
  };
}
