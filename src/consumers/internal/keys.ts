// Classifies the keys of `minBy`, `maxBy`, `smallestBy` and `largestBy`. A key may be anything that `<` compares, and
// is typed as a number only so that TypeScript accepts the operator. Text such as 'n/a' compares with '5' but not with
// 3, so a single order of all keys could be circular. Text keys are therefore ranked separately.

/** Whether `key` is a number, or a value that `<` can convert to a number, such as a Date or '5'. */
export const isNumeric = (key: number | null): boolean => key !== null && key <= Infinity;

/** Whether a non-numeric `key` compares as text. Any other key, such as NaN or an invalid Date, is ignored. */
// oxlint-disable-next-line oxc/const-comparisons -- `key <= key` is false for a key that cannot be ordered
export const isText = (key: number | null): boolean => key !== null && key <= key;

const SOME_TEXT = 'x' as unknown as number;

/**
 * Whether a numeric `key` cannot be compared with text, which is true of 3 but not of '3'. Once such a key has been
 * seen, all text keys rank behind all numeric keys.
 */
export const isIncomparableWithText = (key: number): boolean => !(key < SOME_TEXT || key >= SOME_TEXT);
