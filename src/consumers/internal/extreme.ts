import { SKIP, type ConsumerRule } from '../../protocol/rule.js';
import type { Callback } from '../../protocol/types.js';
import { displacesText, isMissing, isText } from './keys.js';

/** Keeps the first item whose key no other beats. */
export function extremeRule<T>(
  fn: Callback<T, unknown>,
  wantsLeast: boolean,
): ConsumerRule<T, T | undefined> {
  let item: T | undefined;
  let best: number | undefined;
  let isBestText = false;
  return {
    fn,
    decide(value, key: number) {
      const beatsBest =
        best === undefined ||
        (wantsLeast ? key < best : key > best) ||
        (isBestText && displacesText(key, best));
      if (beatsBest && !isMissing(key)) {
        item = value;
        best = key;
        isBestText = isText(key);
      }
      return SKIP;
    },
    result: () => item,
  };
}
