// Classifies the keys that callbacks return to `minBy`, `maxBy`, `smallestBy` and `largestBy`. A key may be anything
// that `<` compares. It is typed as a number only so that TypeScript accepts the operator.
// Numeric keys and text keys are ranked separately, because `<` gives no consistent order for a mix of the two. For
// example, '5' < 'n/a' and 3 < '5' are true, but 3 < 'n/a' is false.

/** Whether `<` can treat `key` as a number, as with 3, '5' or a valid Date. False for NaN and for null. */
export const isNumeric = (key: number | null): boolean => key !== null && key <= Infinity;

/**
 * For a key that failed `isNumeric`: whether `<` compares it as text, as with 'n/a'. An item whose key fails both tests
 * (NaN, null, undefined, an invalid Date) is ignored.
 */
// oxlint-disable-next-line oxc/const-comparisons -- `key <= key` is false for a key that cannot be ordered
export const isText = (key: number | null): boolean => key !== null && key <= key;

const SOME_TEXT = 'x' as unknown as number;

/**
 * Whether comparing this numeric `key` with text such as 'x' always gives false. That holds for 3, but not for '3'.
 * Once the source has produced such a key, all text keys rank behind all numeric keys.
 */
export const isIncomparableWithText = (key: number): boolean => !(key < SOME_TEXT || key >= SOME_TEXT);
